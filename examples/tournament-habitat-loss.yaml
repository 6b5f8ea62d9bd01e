# Do higher-order contests keep more species than pairwise ones as habitat is lost?
# A small version of figure 3 of Li et al. (2020).
model: tournament-metapop
seed: 1
replicates: 10 # each draws its own tournament and rates
params:
  duration: 10000
  species: 25
  tournament: { kind: perturbed-hierarchy, intransitivity: [0.9, 0.95] }
  colonization: { distribution: uniform, min: 0.6, max: 1 }
  mortality: { distribution: uniform, min: 0, max: 0.2 }
sweep:
  habitatLoss: [0, 0.25, 0.5, 0.75]
  interactions: [pairwise, higher-order]

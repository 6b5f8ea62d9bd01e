# How often do two seeds establish beside a resident, if plants differ in fecundity? (Hart et al. 2016)
model: bh-stochastic
seed: 1
replicates: 2000
params:
  steps: 90
  area: 1 # a larger patch holds more plants at the same density
  fecundity: { distribution: gamma, mean: 3, variance: 5 } # each plant draws its own
  species:
    - { name: resident, initial: 250 }
    - { name: invader, initial: 2, arrival: 30 }
  competition: # the effect of the column's species on the row's
    - [0.008, 0.004]
    - [0.004, 0.008]
sweep:
  fecundity.variance: [0, 1, 2, 3, 4, 5]

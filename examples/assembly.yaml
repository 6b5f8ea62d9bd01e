# Four invented annuals. Bromus and Avena each keep the other out, so whichever arrives first stays.
model: bh-local
seed: 1
params:
  fecundity: 20
  species: [{ name: Avena }, { name: Bromus }, { name: Clarkia }, { name: Lotus }]
  competition: # the effect of the column's species on the row's
    - [0.10, 0.16, 0.02, 0.03]
    - [0.15, 0.10, 0.03, 0.02]
    - [0.04, 0.12, 0.10, 0.03]
    - [0.13, 0.04, 0.04, 0.10]
analyses: [invasion, assembly]

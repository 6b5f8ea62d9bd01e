# From fitted competition coefficients to niche and fitness differences. The data are invented.
model: bh-local
seed: 1
params:
  steps: 200
  initial: 10
  species: # one row for each species
    file: data/annual-plant-rates.csv
    columns: { name: species, fecundity: lambda, germination: g, seedSurvival: s }
  competition: # one row for each pair and treatment: the effect of the neighbour on the focal plant
    file: data/annual-plant-coefficients.csv
    columns: { row: focal, column: neighbour, value: alpha }
    where: { treatment: wet } # or dry
analyses: [pairs, invasion]

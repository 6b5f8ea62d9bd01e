# The community that fit.yaml fits, put on an island. In wet plots Bromus excludes Lasthenia.
# Does drier ground give it a refuge?
#   coexist run examples/meadow/map.yaml
model: bh-spatial
seed: 1
params:
  steps: 200
  landscape: { file: ../data/island.asc } # here, soil moisture from 1 to 10, in cells of 25 m
  competition:
    file: coefficients.csv
    columns: { row: focal, column: neighbour, value: alpha }
    where: { rain: wet }
  species:
    file: fecundity.csv # fecundity, germination and seedSurvival
    where: { rain: wet }
    # The plots say nothing of niches or of dispersal, so these are guesses. Distances are in m.
    overrides:
      - { name: Bromus, optimum: 9, dispersalDistance: 4 }
      - { name: Clarkia, optimum: 6, dispersalDistance: 2 }
      - { name: Lasthenia, optimum: 2, dispersalDistance: 15, kernel: 2dt }
      - { name: Plantago, optimum: 5, dispersalDistance: 3 }
  nicheBreadth: 3
  initial: 20 # seeds for each plot's worth of ground, the unit of the fit
analyses: [invasion, partition]

# A habitat map from a GIS and a table of species from a spreadsheet. The data are invented.
model: bh-spatial
seed: 1
params:
  steps: 100
  dispersal: 0.05
  initial: 100
  landscape:
    file: data/own-habitat.asc
    rescale: [1, 10] # the poorest cell gets quality 1 and the best 10
  species:
    file: data/own-plants.csv
    columns: { fecundity: Seeds per plant } # Species and Sensitivity are found by their names
    where: { Site: wet }

# The meadow's fits for wet and dry plots as two kinds of year, in the order of an invented record.
model: bh-local
seed: 1
params:
  steps: 80
  species: { file: fecundity.csv }
  competition: { file: coefficients.csv, columns: { row: focal, column: neighbour, value: alpha } }
  years:
    vary:
      species.where.rain: { file: rainfall.csv, column: rain }
      competition.where.rain: { file: rainfall.csv, column: rain }
record: [series]
analyses: [invasion, partition]

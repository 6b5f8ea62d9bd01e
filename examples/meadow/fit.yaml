# From counts of neighbours and seeds to a probability of coexistence. The data are invented.
# Run it with: coexist fit fit.yaml
seed: 1
data:
  file: plots.csv # one row for each focal plant
by: rain # a fit for wet plots, and one for dry
species:
  file: rates.csv # germination and seedSurvival

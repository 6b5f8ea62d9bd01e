# Can a species that is more sensitive to competition win by varying more? (Hart et al. 2016)
model: bh-local
seed: 1
params:
  steps: 300
  fecundity: 3 # seeds from a plant without competitors, for both species
  initial: 91
  species:
    - name: A # the better competitor on average
      sensitivity: { distribution: beta, mean: 0.011, variance: 3e-5, min: 0.0001, max: 0.0219 }
    - name: B
      sensitivity: { distribution: beta, mean: 0.012, variance: 3e-5, min: 0.0011, max: 0.0229 }
sweep:
  species.B.sensitivity.variance: { from: 0, to: 8e-5, count: 17 }
analyses: [invasion] # can each species increase when rare?

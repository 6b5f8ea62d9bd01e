# coexist run examples/plugin/lottery.yaml --plugin examples/plugin/lottery.js
model: lottery
seed: 1
replicates: 20
params:
  species:
    - { name: A, fecundity: { distribution: lognormal, mean: 1.1, variance: 1 } }
    - { name: B, fecundity: { distribution: lognormal, mean: 1, variance: 1 } }
sweep:
  mortality: { from: 0.1, to: 1, count: 10 }

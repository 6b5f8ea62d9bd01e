# How much dispersal can coexistence bear? One swept path gives a line with a band.
#   coexist run examples/dispersal-sweep.yaml
model: bh-spatial
seed: 1
replicates: 8 # each draws its own landscape, and keeps it along the sweep
params:
  steps: 1000
  landscape:
    rows: 10
    columns: 10
    quality: { distribution: discrete-uniform, min: 1, max: 10 } # ten patches of each quality
  dispersal: 0.01 # set here, it holds for both species
  initial: 175
  species:
    - name: A
      fecundity: 1
      sensitivity: { distribution: beta, mean: 0.012, variance: 5e-5, min: 0.0011, max: 0.0229 }
    - name: B
      fecundity: 0.77
      sensitivity: { distribution: beta, mean: 0.011, variance: 5e-5, min: 0.0001, max: 0.0219 }
sweep:
  dispersal: { from: 0, to: 0.2, count: 21 }
analyses: [invasion] # B is excluded where its growth rate when rare falls below 0

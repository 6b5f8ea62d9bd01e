# Who persists, given how much each species' individuals vary? Two swept paths give a phase diagram.
#   coexist run examples/phase-diagram.yaml
model: bh-spatial
seed: 1
replicates: 4
params:
  steps: 1000
  landscape:
    rows: 10
    columns: 10
    quality: { distribution: discrete-uniform, min: 1, max: 10 }
    moransI: 0.75 # good patches lie together; 0 scatters them
  dispersal: 0.01
  initial: 175
  species:
    - name: A
      fecundity: 1
      sensitivity: { distribution: beta, mean: 0.012, variance: 5e-5, min: 0.0011, max: 0.0229 }
    - name: B
      fecundity: 0.77
      sensitivity: { distribution: beta, mean: 0.011, variance: 5e-5, min: 0.0001, max: 0.0219 }
sweep: # every combination
  species.A.sensitivity.variance: { from: 1e-5, to: 1e-4, count: 16 }
  species.B.sensitivity.variance: { from: 1e-5, to: 1e-4, count: 16 }

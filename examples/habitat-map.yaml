# Two annual plants on an invented island. Do they coexist, where does each live, and why?
#   coexist run examples/habitat-map.yaml
model: bh-spatial
seed: 1
params:
  steps: 1000 # generations
  # Patch quality from 1 to 10. The sea and the lake have no data: seeds sent there are lost.
  # For a map in other units, add rescale: [1, 10].
  landscape: { file: data/island.asc }
  dispersal: 0.01 # share of seeds sent to each of the four neighbouring cells
  initial: 175 # seeds of each species in each cell
  species:
    # More seeds for each unit of quality, but more harmed by its neighbours.
    - name: Fecund
      fecundity: 1
      sensitivity: { distribution: beta, mean: 0.012, variance: 5e-5, min: 0.0011, max: 0.0229 }
    # Fewer seeds, but some of its individuals hardly feel competition.
    - name: Tolerant
      fecundity: 0.77
      sensitivity: { distribution: beta, mean: 0.011, variance: 5e-5, min: 0.0001, max: 0.0219 }
record: [series, patches]
analyses: [invasion, partition] # can each species recover when rare, and by which mechanism?

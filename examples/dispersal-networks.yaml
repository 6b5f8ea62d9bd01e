# Two species differ only in rank. Does it matter whether they disperse along the same links?
model: dispersal-networks
seed: 1
replicates: 6
params:
  steps: 5000
  patches: 1024
  colonization: 0.05 # chance in a step that a population reaches along one link
  extinction: 0.05 # chance in a step that a population dies out
  network: { kind: scale-free, meanDegree: 4 } # a few hubs, and many patches with two links
  species: # best competitor first
    - name: A
    - name: B
sweep:
  shared: [true, false] # one network for both, or one each
analyses: [invasion]

# Networks from coordinates. The newt wins any pond that both reach, but the frog goes further.
model: dispersal-networks
seed: 1
replicates: 20
params:
  steps: 500
  extinction: 0.05
  species: # best competitor first
    - name: newt
      colonization: 0.05
      network: { kind: distance, file: data/ponds.csv, radius: 0.6 } # km, as the file has lat and lon
    - name: frog
      colonization: 0.015
      network: { kind: distance, file: data/ponds.csv, radius: 1.5 }
record: [series, patches]
recordEvery: 10

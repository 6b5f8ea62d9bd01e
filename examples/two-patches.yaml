# Two competitors in two patches. Y loses badly in patch 1 and wins narrowly in patch 2.
# It persists only while dispersal is below 1/3. To find that value:
#   coexist threshold examples/two-patches.yaml --vary dispersal --between 0 1 --species Y
model: source-sink
seed: 1
params:
  duration: 200
  patches: 2
  dispersal: 0.1 # emigration rate, shared by both species
  initial: 0.5
  competition: # one matrix for each patch; row = the species affected
    - - [1, 0.6]
      - [1.5, 1] # in patch 1, X harms Y 1.5 times as much as Y harms itself
    - - [1, 1.1]
      - [0.8, 1]
  species:
    - name: X
    - name: Y
record: [series, patches]
analyses: [invasion]

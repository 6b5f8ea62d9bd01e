# A full locality beside a nearly empty one, which its pollinators rescue.
# To find the dispersal that this takes:
#   coexist threshold examples/pollinators.yaml --vary dispersal --between 0 1 --species pair
model: mutualism
seed: 1
params:
  duration: 150
  patches: 2
  plantColonization: 2 # cp
  pollinatorColonization: 2 # cq
  plantExtinction: 0.3 # e1
  pairExtinction: 0.5 # e2
  dispersal: 0.2 # I
  emigrants: surplus # or breeders, who are missed at home
  initial: # shares of sites, in locality 1 and locality 2
    plant: [0.3, 0.01]
    pair: [0.4, 0.01]
record: [series, patches]
analyses: [invasion]

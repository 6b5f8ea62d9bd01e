# Two plants that compete equally, so that the more fecund should win. They germinate in different years.
model: bh-local
seed: 1
params:
  steps: 100
  sensitivity: 0.05
  seedSurvival: 0.85
  species:
    - { name: Early, fecundity: 20 }
    - { name: Late, fecundity: 16 }
  years:
    order: random
    vary:
      species.Early.germination: [0.9, 0.1]
      species.Late.germination: [0.1, 0.9]
analyses: [invasion, partition]

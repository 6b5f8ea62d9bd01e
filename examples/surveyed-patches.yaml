# One table gives the patches, their links and each species' capacity. The data are invented.
model: source-sink
seed: 1
params:
  duration: 300
  dispersal: 0.1
  network: { kind: distance, file: data/meadows.csv, radius: 1000, decay: 400 } # metres, as x and y
  species:
    - name: grass
      capacity: { file: data/meadows.csv, column: area }
    - name: thyme
      capacity: { file: data/meadows.csv, column: grazed_area }
  competition: [[1, 1.1], [0.6, 1]]
analyses: [invasion]
record: [patches]

# Who persists on a settlement panel, given who overgrew whom? The table of contests is invented.
model: tournament-metapop
seed: 1
params:
  duration: 4000
  # The table names the species. A pair may occur in many rows, in either order.
  tournament:
    kind: contests
    file: data/overgrowth-contests.csv
    columns: { a: first, b: second, aWins: first_won, bWins: second_won, draws: standoffs }
  interactions: higher-order # three species contest a site in sequence
  colonization: 0.8 # the same for every species
  mortality: 0.1
record: [series]
recordEvery: 5
analyses: [invasion]

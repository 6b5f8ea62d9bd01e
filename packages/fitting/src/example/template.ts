/** A commented fit file that runs on the two files of `meadowTables`, under these names. */
export function fitTemplate(plots: string, rates: string): string {
  const quoted = (file: string): string => (/^[\w./-]+$/.test(file) ? file : JSON.stringify(file));
  return `# From counts of neighbours and seeds to a probability of coexistence.
# The two tables are invented: put your own in their place.
seed: 1
data: # one row for each focal plant
  file: ${quoted(plots)}
  # An empty neighbour is a plant grown alone. If each neighbour has a column of its own, named
  # like the species, leave out neighbour and density.
  columns: { focal: focal, seeds: seeds, neighbour: neighbour, density: density }
by: rain # a fit for each value of this column
species: # germination and seedSurvival; without it, 1 and 0
  file: ${quoted(rates)}
# Remove the # from a line to use it.
# curve: [beverton-holt, ricker, hassell] # the default: all three, compared
# errors: negative-binomial # or lognormal, poisson
# round: true # for counts that are not whole
# facilitation: true # lets a neighbour help
# priors: # each lognormal; the defaults scale with the data's units
#   competition: { logMean: -3, logSd: 2 }
#   fecundity: { logMean: 5, logSd: 3 }
#   exponent: { logMean: 0, logSd: 1 }
#   dispersion: { logMean: 0, logSd: 2 }
`;
}

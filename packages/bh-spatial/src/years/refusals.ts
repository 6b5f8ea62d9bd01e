/** Why the analyses that rest on an equilibrium are refused under changing years. */
export const refusalsUnderYears = {
  pairs:
    "has no meaning under changing years, because niche and fitness differences belong to one set of rates; ask for invasion and partition, or remove years and sweep the kinds of year",
  assembly:
    "has no meaning under changing years, because its communities are equilibria, and none lasts; ask for invasion, or remove years and sweep the kinds of year",
};

export const refusalsOnMaps = {
  ...refusalsUnderYears,
  partition:
    "has no meaning on a map under changing years, because its terms would confound space with time; ask for invasion, remove years for the spatial terms, or use bh-local for the temporal ones",
};

/** Why the analyses that rest on an equilibrium are refused under changing years. */
export const refusalsUnderYears = {
  pairs:
    "has no meaning under changing years, because niche and fitness differences belong to one set of rates; ask for invasion and partition, or remove years and sweep the kinds of year",
  assembly:
    "has no meaning under changing years, because its communities are equilibria, and none lasts; ask for invasion, or remove years and sweep the kinds of year",
};

export { tournamentAssembly, tournamentInvasion } from "./invasion.js";
export { tournamentMetapop } from "./model.js";
export type { TournamentOptions, TournamentSpecies } from "./options.js";
export { simulateTournament, type TournamentResult } from "./simulate.js";
export {
  type ContestMatrix,
  type ObservedTournament,
  randomTournament,
  relativeIntransitivity,
  strengthVariation,
  tournamentFromContests,
  tournamentFromCounts,
} from "./tournament-functions.js";
export type { Contest } from "./tournaments/contests.js";
export type { TournamentRecipe } from "./tournaments/recipes.js";

export {
  simulateTournament,
  tournamentInvasion,
  type TournamentOptions,
} from "./community-functions.js";
export type { TournamentResult } from "./dynamics/simulate.js";
export { tournamentMetapop } from "./model.js";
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

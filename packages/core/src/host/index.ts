export {
  type Host,
  type Hosting,
  hostOf,
  plainHost,
  type RunSize,
  type RunStage,
  sizeOf,
  withHost,
} from "./host.js";
export { type Job, jobsOf, type Phases, type Team, teamNumbers } from "./team.js";

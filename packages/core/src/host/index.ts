export { type Host, hostOf, plainHost, type RunSize, sizeOf, withHost } from "./host.js";
export { type Job, jobsOf, type Phases, type Team, teamNumbers } from "./team.js";

export {
  type Host,
  type Hosting,
  hostOf,
  LARGE_RUN_BYTES,
  plainHost,
  type RunSize,
  type RunStage,
  sizeOf,
  withHost,
} from "./host.js";
export { type Job, jobsOf, type Phases, type Team, teamNumbers } from "./team.js";
export { kernelJob, type PhaseKernel, PhaseKernels } from "./phase-kernels.js";
export { stateOf } from "./stream-state.js";

export { inSettingOrder, needsSpeciesNames, replaces, setPath } from "./set-path.js";
export { speciesNamesIn } from "./species-names.js";
export { readyToSetUp } from "../model/set-up-model.js";
export { fromNormalScore } from "../distributions/normal-score.js";
export { sampleNormal } from "../random/continuous-samplers.js";

export { inSettingOrder, needsSpeciesNames, replaces, setPath } from "./set-path.js";
export { speciesNamesIn } from "./species-names.js";

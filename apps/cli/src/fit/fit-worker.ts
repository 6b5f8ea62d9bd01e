export { performFitTask as default } from "@coexist/fitting";

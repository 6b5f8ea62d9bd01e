/** What a worker can be asked to do. Each task loads its code when it is first wanted. */
export const tasks = {
  run: async () => (await import("./run-settings.js")).runSettings,
  phases: async () => (await import("./map-phases.js")).mapPhases,
  place: async () => (await import("../files/place-files.js")).placeFiles,
  read: async () => (await import("./scenario-text.js")).readScenario,
  write: async () => (await import("./scenario-text.js")).writeScenario,
  openTables: async () => (await import("../fit/open-tables.js")).openTables,
  fitPlots: async () => (await import("../fit/fit-plots.js")).fitPlots,
  draw: async () => (await import("./draw-charts.js")).drawCharts,
};

export type TaskName = keyof typeof tasks;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;

export type Input<Name extends TaskName> = Parameters<Task<Name>>[0];
export type Output<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type Progress<Name extends TaskName> =
  Parameters<Task<Name>> extends [unknown, (progress: infer Report) => void] ? Report : never;

export type Reply<Name extends TaskName> =
  { progress: Progress<Name> } | { output: Output<Name> } | { failure: string };

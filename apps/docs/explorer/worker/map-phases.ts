import type { PhasePanel } from "@coexist/core/figures";
import type { SweepAxis } from "@coexist/studies";
import { Experiment, type Findings, type Request } from "./experiment.js";
import { loadModel } from "./load-model.js";
import { throttle } from "./throttle.js";

/** A phase diagram as far as it has got. */
export interface Phases {
  share: number;
  /** The path and the values of the x axis, then of the y axis. */
  axes: { path: string; values: number[] }[];
  species: string[];
  panel?: PhasePanel;
}

function valuesOf({ path, length, valueAt }: SweepAxis): Phases["axes"][number] {
  const values = new Set(Array.from({ length }, (_, index) => Number(valueAt(index))));
  return { path, values: [...values].sort((a, b) => a - b) };
}

/** Runs a sweep over two paths, and reports the first panel of its figure as that fills in. */
export async function mapPhases(
  request: Request,
  report: (phases: Phases) => void,
): Promise<Findings> {
  const experiment = await Experiment.prepare(request, await loadModel(request.scenario.model));
  const axes = experiment.study.sweep.axes.map(valuesOf);
  const show = (share: number): void => {
    const { groups: species = [], panels: [panel] = [] } = experiment.charts(["summary"])[0] ?? {};
    report({ share, axes, species, panel: panel?.kind === "phases" ? panel : undefined });
  };
  show(0);
  const findings = await experiment.conduct(throttle(150, show));
  show(1);
  return findings;
}

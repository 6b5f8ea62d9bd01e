import type { Scenario } from "@coexist/core";
import { type Outcome, type PlotPanel, rowsWhere } from "@coexist/core/figures";
import { twoPatches } from "../../source-sink/examples.js";
import { matrixIn, type Metacommunity } from "../../source-sink/metacommunity.js";
import { readOptions, type SourceSinkOptions } from "../../source-sink/options.js";
import { curveOf, paddedAxis, rowsInPatch, scenarioOf, zeroLine } from "../tables.js";

export const names = ["A", "B"];
/** The abundance above which the figures count a species as present in a patch. */
export const PRESENT = 1e-3;

export function pairScenario(
  competition: number[][][],
  dispersal: number,
  rest: Partial<Scenario>,
): Scenario {
  return scenarioOf("source-sink", { ...twoPatches(competition, dispersal), duration: 5000 }, rest);
}

export function dispersalSweep(competition: number[][][], size: "published" | "quick"): Scenario {
  return pairScenario(competition, 0.1, {
    sweep: { dispersal: { from: 0.01, to: 100, count: size === "quick" ? 17 : 161, scale: "log" } },
    record: ["patches"],
    analyses: ["invasion"],
  });
}

export function optionsOf({ scenario }: Outcome): SourceSinkOptions {
  return scenario.params as unknown as SourceSinkOptions;
}

export function communityOf(outcome: Outcome): Metacommunity {
  return readOptions(outcome.scenario.params).community;
}

/** The effect of A on B in each patch. */
export function effectsOnB(outcome: Outcome): [number, number] {
  const community = communityOf(outcome);
  return [matrixIn(community, 0)[1][0], matrixIn(community, 1)[1][0]];
}

/** For each run, whether both species end present in both patches. */
export function coexistsLocally(outcome: Outcome): boolean[] {
  const populations = names.flatMap((name) =>
    [0, 1].map((patch) => rowsInPatch(outcome, name, patch)),
  );
  return populations[0].map((_, run) =>
    populations.every((rows) => Number(rows[run].abundance) > PRESENT),
  );
}

const dispersalAxis = { title: "Dispersal β", scale: "log" } as const;

export function invasionPanel(outcome: Outcome, title: string): PlotPanel {
  const lines = names.map((species) => ({
    mark: "line" as const,
    group: species,
    data: curveOf(rowsWhere(outcome.table("invasion"), { species }), "dispersal", "growth_rate"),
  }));
  return {
    kind: "plot",
    title,
    note: `Effect of A on B: ${effectsOnB(outcome).join(" and ")}`,
    x: dispersalAxis,
    y: paddedAxis(
      "Growth rate when rare",
      lines.flatMap(({ data }) => data),
    ),
    layers: [zeroLine(lines[0].data), ...lines],
  };
}

export function abundancePanel(outcome: Outcome, title: string): PlotPanel {
  return {
    kind: "plot",
    title,
    x: dispersalAxis,
    y: paddedAxis("Final abundance", curveOf(outcome.table("patches"), "dispersal", "abundance")),
    layers: names.flatMap((species) =>
      [0, 1].map((patch) => ({
        mark: "line" as const,
        group: species,
        style: `Patch ${patch + 1}`,
        data: curveOf(rowsInPatch(outcome, species, patch), "dispersal", "abundance"),
      })),
    ),
  };
}

/** The end of a scenario's one run: A in each patch, then B in each. */
export function finalState(outcome: Outcome): Float64Array {
  const rows = names.flatMap((species) => rowsWhere(outcome.table("patches"), { species }));
  return Float64Array.from(rows, ({ abundance }) => Number(abundance));
}

import { runContext, type Scenario, setUpModel } from "@coexist/core";
import type { Outcome, Row } from "@coexist/core/figures";
import { bhLocal } from "../../src/index.js";
import { bhStochastic } from "../../src/index.js";

type Node = Record<string, unknown>;

/** Sets a dotted path in place. A species takes its own copy of a shared trait. */
export function setAt(params: Node, path: string, value: unknown) {
  const walk = (node: Node, [key, ...rest]: string[]) => {
    if (Array.isArray(node)) {
      for (const item of node) if (key === "*" || key === item.name) walk(item, rest);
    } else if (rest.length === 0) node[key] = value;
    else walk((node[key] ??= structuredClone(params[key])) as Node, rest);
  };
  walk(params, path.split("."));
}

/** Runs a scenario into the tables that the figures read. */
export async function outcomeOf(scenario: Scenario): Promise<Outcome> {
  let points: Row[] = [{}];
  for (const [path, axis] of Object.entries(scenario.sweep ?? {})) {
    const values = Array.isArray(axis)
      ? (axis as number[])
      : Array.from(
          { length: axis.count! },
          (_, k) => axis.from + ((axis.to - axis.from) * k) / (axis.count! - 1),
        );
    points = points.flatMap((point) => values.map((value) => ({ ...point, [path]: value })));
  }
  const tables: Record<string, Row[]> = { results: [], series: [], invasion: [] };
  for (const point of points) {
    const params = structuredClone(scenario.params);
    for (const [path, value] of Object.entries(point)) setAt(params, path, value);
    const simulation = await setUpModel(
      scenario.model === "bh-local" ? bhLocal : bhStochastic,
      params,
    );
    const add = (table: string, cells: (i: number) => Row) =>
      simulation.species.forEach((species, i) =>
        tables[table].push({ species, ...point, ...cells(i) }),
      );
    const observe = (time: number, now: ArrayLike<number>) =>
      add("series", (i) => ({ time, abundance: now[i] }));
    for (let replicate = 1; replicate <= (scenario.replicates ?? 1); replicate++) {
      const context = runContext(scenario.seed!, replicate, {
        observer: scenario.record && { every: 1, observe },
      });
      const { abundance, speciesColumns } = simulation.run(context);
      add("results", (i) => ({ abundance: abundance[i], peak: speciesColumns?.peak[i] ?? NaN }));
      const { invasion } = simulation.analyse!(context, scenario.analyses ?? []);
      if (invasion) add("invasion", (i) => ({ growth_rate: invasion[i].growthRate }));
    }
  }
  return { scenario, table: (name) => tables[name] ?? [] };
}

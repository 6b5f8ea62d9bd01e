import type { Figure, Outcomes, PlotPanel } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { hart2016 } from "../../src/figures/hart2016/index.js";
import { outcomeOf, setAt } from "./outcome-of.js";

async function reproduce(figure: Figure, settings: object = {}) {
  const outcomes: Outcomes = {};
  for (const [name, scenario] of Object.entries(figure.scenarios("quick"))) {
    for (const [path, value] of Object.entries(settings)) {
      if (scenario.sweep && path in scenario.sweep) scenario.sweep[path] = [value];
      else setAt(scenario.params, path, value);
    }
    outcomes[name] = await outcomeOf(scenario);
  }
  return {
    verdicts: figure.claims.map(({ check }) => check(outcomes)),
    chart: figure.chart(outcomes),
  };
}

test.each(hart2016)("$id holds at quick size, and every layer has numbers", async (figure) => {
  const { verdicts, chart } = await reproduce(figure);
  expect(verdicts.filter(({ holds, measured }) => !holds || measured.includes("NaN"))).toEqual([]);
  for (const { title, layers } of chart.panels as PlotPanel[]) {
    for (const { data } of layers) {
      expect(data.length > 0 && data.every(({ x, y }) => Number.isFinite(+x + y)), title).toBe(
        true,
      );
    }
  }
});

test.each<[number, object, boolean[]]>([
  [1, { "species.A.initial": 1 }, [true, false]],
  [2, { "species.B.fecundity": 6 }, [false, false, false, false]],
  [3, { "competition.*.*.variance": 0 }, [false, false, false]],
  [4, { "species.B.niche.mean": 0 }, [false, false, false]],
  [5, { "fecundity.variance": 0 }, [true, true, false, false]],
  [5, { area: 0.02 }, [true, false, false, false]],
])("figure %d with %j has other verdicts", async (number, settings, expected) => {
  const { verdicts } = await reproduce(hart2016[number - 1], settings);
  expect(
    verdicts.map(({ holds }) => holds),
    JSON.stringify(verdicts),
  ).toEqual(expected);
});

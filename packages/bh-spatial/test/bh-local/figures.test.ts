import type { Figure, Outcomes, PlotPanel, Verdict } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { varyingNiches } from "../../src/bh-local/examples.js";
import { hart2016 } from "../../src/figures/hart2016/index.js";
import { spreadOfCoefficients } from "../../src/figures/hart2016/niche-coefficients.js";
import { outcomeOf, setAt } from "./outcome-of.js";

const wordOf = ({ holds, unclear }: Verdict) => (holds ? "holds" : unclear ? "unclear" : "differs");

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

test.each(hart2016)(
  "no claim of $id differs at quick size, and every layer has numbers",
  async (figure) => {
    const { verdicts, chart } = await reproduce(figure);
    const theirs = verdicts.filter((_, k) => figure.claims[k].basis !== "ours");
    expect(theirs.filter((one) => wordOf(one) === "differs" || /NaN/.test(one.measured))).toEqual(
      [],
    );
    for (const { title, layers } of chart.panels as PlotPanel[]) {
      for (const { data } of layers) {
        expect(data.length > 0 && data.every(({ x, y }) => Number.isFinite(+x + y)), title).toBe(
          true,
        );
      }
    }
  },
);

test.each<[number, object, string]>([
  [1, { "species.A.initial": 1 }, "unclear differs"],
  [2, { "species.B.fecundity": 6 }, "differs holds differs differs differs"],
  [3, { "competition.*.*.variance": 0 }, "differs differs differs"],
  [4, { "species.B.niche.mean": 0 }, "differs differs differs differs differs"],
  [5, { "fecundity.variance": 0 }, "holds holds unclear unclear"],
  [5, { area: 0.02 }, "holds differs unclear unclear"],
  [6, { fecundity: 0.5 }, "differs differs differs"],
])("figure %d with %j has other verdicts", async (number, settings, expected) => {
  const { verdicts } = await reproduce(hart2016[number - 1], settings);
  expect(verdicts.map(wordOf).join(" "), JSON.stringify(verdicts)).toEqual(expected);
});

test("the spread of the coefficients is that of a Gaussian of a normal niche", () => {
  const [variance, width] = [0.25, 0.75];
  // The mean of exp(−power·(z − centre)² / (2·width)) over z.
  const moment = (power: number, centre: number) =>
    Math.exp((-power * centre ** 2) / (2 * (width + power * variance))) /
    Math.sqrt(1 + (power * variance) / width);
  const [within, between] = [0, 1].map((centre) => moment(2, centre) - moment(1, centre) ** 2);
  const covariance = Math.exp(-1 / (4 * width)) * moment(2, 0.5) - moment(1, 0) * moment(1, 1);
  const height = 0.008 * Math.sqrt(0.5 / width);
  expect(spreadOfCoefficients(varyingNiches(variance) as never)).toEqual({
    within: expect.closeTo(height * Math.sqrt(within), 9),
    between: expect.closeTo(height * Math.sqrt(between), 9),
    correlation: expect.closeTo(covariance / Math.sqrt(within * between), 6),
  });
});

import type { Scenario } from "@coexist/core";
import type { Figure, Outcomes, PlotPanel, Row } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { figures } from "../src/figures/index.js";
import { fitPolynomial } from "../src/figures/polynomial-fit.js";

type Setting = {
  x: number;
  loss: number;
  higher: number;
  varied: boolean;
  noisy: boolean;
  pool: number;
};

function pointsOf({ sweep = {} }: Scenario): Row[] {
  return Object.entries(sweep).reduce<Row[]>(
    (points, [path, values]) =>
      points.flatMap((point) =>
        (values as number[]).map((value) => ({
          ...point,
          [path]: typeof value === "object" ? JSON.stringify(value) : value,
        })),
      ),
    [{}],
  );
}

/** Invented runs.csv tables, in which the surviving share follows a rule. */
function invent(figure: Figure, share: Rule, replicates = [1, 2, 3, 4, 5, 6]): Outcomes {
  const entries = Object.entries(figure.scenarios("quick")).map(([name, scenario]) => {
    const rows = pointsOf(scenario).flatMap((point) => {
      const x = 2 * Number(point["tournament.spread"] ?? point["tournament.reversal"] ?? 0);
      const pool = Number(point.species ?? 50);
      const setting = {
        x,
        pool,
        loss: Number(point.habitatLoss ?? 0),
        higher: Number(point.interactions === "higher-order"),
        varied: name === "varied-rates",
        noisy: Boolean(point.noise ?? scenario.params.noise),
      };
      return replicates.map((replicate) => ({
        ...point,
        replicate,
        strength_cv: x,
        intransitivity: x,
        richness: pool * (share(setting) + 1e-4 * (-1) ** replicate),
        fluctuation: share(setting),
        survivor_intransitivity: share(setting),
      }));
    });
    return [name, { scenario, table: () => rows }];
  });
  return Object.fromEntries(entries);
}

type Rule = (setting: Setting) => number;

const asPublished: Record<string, Rule> = {
  "li2020/fig1": ({ x, higher, varied }) => (varied ? 0.3 * x : 0.35 + 0.1 * higher),
  "li2020/fig2": ({ x }) => 0.3 + 0.1 * (x - 0.5) + (x - 0.5) ** 3,
  "li2020/fig3": ({ loss, higher, varied }) =>
    varied ? 0.5 - 0.2 * loss + 0.2 * higher * (0.4 - loss) : 0.4 + 0.1 * higher - 0.02 * loss,
  "li2020/fig4": ({ pool }) => 0.9 - 0.25 * Math.log10(pool),
  "li2020/mechanisms": ({ loss, higher }) => 0.9 - 0.5 * loss * higher,
  "li2020/noise": ({ x, noisy }) => (noisy && x === 0 ? 1 / 50 : 0.4),
};

const contrary: Record<string, Rule> = {
  "li2020/fig1": ({ x, higher, varied }) => (varied ? 0.9 - 0.3 * x : 0.3 - 0.1 * higher),
  "li2020/fig2": ({ x }) => 0.6 - 0.4 / (1 + Math.exp(-30 * (x - 0.8))) - 0.1 * x ** 8,
  "li2020/fig3": ({ loss, higher, varied }) =>
    0.3 + 0.2 * loss - (varied ? 0.2 * higher * (0.4 - loss) : 0.1 * higher),
  "li2020/fig4": ({ pool }) => (Math.log10(pool) - 1) ** 2,
  "li2020/mechanisms": ({ loss, higher }) => 0.4 + 0.5 * loss * higher,
  "li2020/noise": ({ x, noisy }) => (noisy && x > 0 ? 0.1 : 0.5),
};

test.each(figures)("each claim of $id follows the tables, either way", (figure) => {
  const verdicts = (rule: Rule) => figure.claims.map(({ check }) => check(invent(figure, rule)));
  expect(verdicts(asPublished[figure.id]).filter(({ holds }) => !holds)).toEqual([]);
  expect(verdicts(contrary[figure.id]).filter(({ holds, unclear }) => holds || unclear)).toEqual(
    [],
  );
});

test.each(figures)("one replicate decides no claim of $id", (figure) => {
  const outcomes = invent(figure, asPublished[figure.id], [1]);
  expect(figure.claims.filter(({ check }) => !check(outcomes).unclear)).toEqual([]);
});

test("figure 4 saves and draws its fits on the logarithm of n", () => {
  const outcomes = invent(figures[3], asPublished["li2020/fig4"]);
  const { fits } = figures[3].tables!(outcomes);
  expect(fits).toHaveLength(16);
  expect(fits[0]).toMatchObject({
    b0: expect.closeTo(0.9, 9),
    b1: expect.closeTo(-0.25, 9),
    r_squared: expect.closeTo(1, 4),
  });
  const { layers } = figures[3].chart(outcomes).panels[0] as PlotPanel;
  expect(layers.at(-1)!.data[0]).toEqual({ x: expect.closeTo(10, 9), y: expect.closeTo(0.65, 9) });
});

test("a fit recovers a cubic, and the line and R² of Anscombe's first set", () => {
  const xs = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
  const cubic = fitPolynomial(
    xs,
    xs.map((x) => 2 - x + 0.5 * x ** 3),
    3,
  );
  expect(cubic.coefficients).toEqual([2, -1, 0, 0.5].map((b) => expect.closeTo(b, 6)));
  expect(cubic.slopeAt(2)).toBeCloseTo(5, 6);
  const line = fitPolynomial(
    xs,
    [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68],
    1,
  );
  expect([...line.coefficients, line.rSquared]).toEqual(
    [3.0001, 0.5001, 0.6665].map((b) => expect.closeTo(b, 4)),
  );
});

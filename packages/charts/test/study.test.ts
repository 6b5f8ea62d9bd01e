import { expect, test } from "vitest";
import { studyCharts, toVegaLite } from "../src/index.js";
import { render } from "./render.js";

const labels = { time: "Step", abundance: "Density" };
const portrait = {
  species: ["A", "B"],
  persists: [true, false],
  course: [0, 1].map((time) => ({ time, abundance: [1 + time, 1 - time] })),
};

function viewOver(...paths: string[]) {
  const points = paths.reduce(
    (rows, path) => rows.flatMap((row) => [1, 2, 3].map((value) => ({ ...row, [path]: value }))),
    [{}],
  );
  const rows = (extra) =>
    points.flatMap((point) =>
      ["A", "B"].map((species) => ({ ...point, species, ...extra(species, point) })),
    );
  const summary = rows((species, { a }) => ({
    n: 4,
    mean: 2,
    ci_low: 1,
    ci_high: 3,
    persistence: species === "A" || a > 1 ? 1 : 0,
  }));
  const invasion = rows((_, { a = 1 }) => ({
    replicate: 1,
    growth_rate: a - 2,
    standard_error: NaN,
  }));
  return {
    labels,
    portrait,
    axes: paths.map((path) => ({ path, logarithmic: false })),
    tables: { summary, invasion },
  };
}

test.each([
  [viewOver(), ["trajectories:1", "abundance:1", "invasion:1"]],
  [viewOver("a"), ["sweep:2", "invasion:1"]],
  [viewOver("a", "b"), ["phase-diagram:3", "invasion:2"]],
  [viewOver("a", "b", "c"), ["phase-diagram:3", "invasion:6"]],
  [{ ...viewOver("a", "b", "c"), sampled: true }, ["sweep:3", "invasion:3"]],
])("the figures fit the scenario (%#)", async (view, expected) => {
  const charts = studyCharts(view);
  expect(charts.map(({ name, panels }) => `${name}:${panels.length}`)).toEqual(expected);
  for (const chart of charts) await render(chart);
});

test("a phase diagram names the survivors of each cell", () => {
  const [
    {
      panels: [outcome],
    },
  ] = studyCharts(viewOver("a", "b"));
  expect(outcome.cells.filter(({ y }) => y === 1).map(({ value }) => value)).toEqual([
    "A",
    "A + B",
    "A + B",
  ]);
});

test("the partition's bars lead from the residents' factor to the invader's", async () => {
  const terms = [
    ["baseline", 0.9, 0.8],
    ["storage", 0.35, 0.2],
  ] as const;
  const partition = terms.map(([term, invader, resident]) => ({
    species: "A",
    term,
    invader,
    resident,
    difference: invader - resident,
  }));
  const [chart] = studyCharts({ labels, axes: [], tables: { partition } });
  const bars = chart.panels[0].layers
    .slice(1)
    .map(({ data: [{ base, y }] }) => [base, y].map((end) => Number(end.toFixed(9))));
  expect(bars).toEqual([
    [1, 1.1],
    [1.1, 1.25],
    [1, 1.25],
  ]);
  await render(chart);
});

test("pairs are drawn once each, over the region where the ratio is below 1/ρ", async () => {
  const pair = { replicate: 1, niche_difference: 0.5, outcome: "coexistence" };
  const pairs = [
    { ...pair, species: "A", competitor: "B", fitness_ratio: 1.6 },
    { ...pair, species: "B", competitor: "A", fitness_ratio: 1 / 1.6 },
  ];
  const [chart] = studyCharts({ labels, axes: [], tables: { pairs } });
  const [region, , points] = chart.panels[0].layers;
  expect(points.data).toEqual([{ x: 0.5, y: 1.6, label: "B / A" }]);
  expect(region.data.find(({ x }) => x === 0.5).high).toBe(2);
  await render(chart);
});

/** `count` species, of which later ones are commoner but invade worse, in each of the treatments. */
function treatmentsOf(count, treatments = ["wet", "dry", "shade"]) {
  const path = "competition.where.treatment";
  const names = Array.from({ length: count }, (_, k) => `s${k}`);
  const rows = (extra) =>
    treatments.flatMap((value) =>
      names.flatMap((species, k) =>
        [extra(k)].flat().map((own) => ({ [path]: value, replicate: 1, species, ...own })),
      ),
    );
  const pairs = rows((k) =>
    names.flatMap((competitor, j) =>
      j === k
        ? []
        : {
            competitor,
            niche_difference: 0.5,
            fitness_ratio: j > k ? 1.2 : 1 / 1.2,
            outcome: "coexistence",
          },
    ),
  );
  return {
    labels,
    axes: [{ path, logarithmic: false }],
    tables: {
      summary: rows((k) => ({ n: 1, mean: k, persistence: 1 })),
      invasion: rows((k) => ({ growth_rate: -k })),
      pairs,
    },
  };
}

const coloursOf = (chart) => {
  const [, domain, range] =
    /"field":"group","type":"nominal","scale":\{"domain":(.*?\]),"range":(.*?\])/.exec(
      JSON.stringify(toVegaLite(chart)),
    );
  return new Map(JSON.parse(domain).map((name, k) => [name, JSON.parse(range)[k]]));
};

test("a species has one colour in every chart, whichever leads in it", () => {
  const view = { ...treatmentsOf(14), sampled: true };
  const [sweep, invasion] = studyCharts(view).slice(0, 2).map(coloursOf);
  expect(sweep.get("s13")).toBeDefined();
  expect(invasion).toEqual(sweep);
});

test("every treatment is drawn, many species stand on an axis, and every pair is named", () => {
  const charts = Object.fromEntries(
    studyCharts(treatmentsOf(18)).map((chart) => [chart.name, chart]),
  );
  expect(charts.sweep.title).toBe("The effect of treatment");
  expect(charts.invasion.panels[0].cells).toHaveLength(18 * 3);
  expect(charts.pairs.panels.map(({ title }) => title)).toEqual([
    "treatment = wet",
    "treatment = dry",
    "treatment = shade",
  ]);
  expect(
    charts["pair-outcomes"].panels[2].cells.filter(({ value }) => value === "coexistence"),
  ).toHaveLength(18 * 17);
});

test("what is left out is said", () => {
  const treatments = Array.from({ length: 30 }, (_, k) => `t${k}`);
  const pages = studyCharts(treatmentsOf(2, treatments)).filter(({ name }) =>
    name.startsWith("pairs"),
  );
  expect(pages.map(({ name, panels }) => `${name}:${panels.length}`)).toEqual([
    "pairs:12",
    "pairs-2:12",
  ]);
  expect(pages[0].caption).toMatch(/Only 24 of the 30/);
});

test("a scenario's labels and italics reach the drawing, and stay text", async () => {
  const odd = "Poa ') + alert('";
  const report = {
    italic: true,
    labels: { s0: odd, wet: "Watered", abundance: "Seeds", "competition.where.treatment": "Rain" },
  };
  const svg = await render(studyCharts({ ...treatmentsOf(2), report })[0]);
  const texts = (style) =>
    [...svg.matchAll(/<text([^>]*)>([^<]+)</g)]
      .filter(([, own]) => own.includes('"italic"') === style)
      .map(([, , text]) => text);
  expect(texts(true)).toEqual([odd, "s1"]);
  expect(texts(false)).toEqual(expect.arrayContaining(["Watered", "Seeds", "Rain"]));
});

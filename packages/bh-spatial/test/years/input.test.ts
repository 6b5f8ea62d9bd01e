import { type Files, InputError, runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import { bhLocal, bhStochastic, localPairs, simulateLocal } from "../../src/index.js";

const plants = {
  wet: { A: 9, B: 3 },
  dry: { B: 6, A: 2 },
  burnt: { A: 1, C: 1 },
};
/** A species table with a block for each kind of year, and a record of the rain. */
const files = {
  async table({ file, where }) {
    if (file === "rain.csv")
      return { lines: [2, 3, 4], text: { value: ["dry", "wet", "wet"] }, numbers: {} };
    if (file === "gaps.csv") return { lines: [2, 3], text: {}, numbers: { value: [1, NaN] } };
    const kind = plants[where.rain];
    if (!kind) throw new InputError(`${file}: has no row where rain is "${where.rain}"`);
    return {
      lines: [2, 3],
      text: { name: Object.keys(kind) },
      numbers: { fecundity: Object.values(kind) },
    };
  },
} as unknown as Files;
const setUp = (vary: object, more: object = {}, years: object = {}, model = bhLocal) =>
  setUpModel(
    model,
    {
      species: 2,
      fecundity: 5,
      competition: [
        [1, 0],
        [0, 1],
      ],
      ...more,
      years: { vary, ...years },
    },
    { files },
  );
const table = { species: { file: "plants.csv" }, steps: 4 };
const gamma = { distribution: "gamma", mean: 0.5, variance: 0.01 };

test("a record chooses each year's rows, which are matched by name and name the year", async () => {
  const simulation = await setUp({ "species.where.rain": { file: "rain.csv" } }, table);
  expect(simulation.species).toEqual(["B", "A"]);
  const end = [2, 9, 9, 2].reduce((n, fecundity) => (n * fecundity) / (1 + n), 10);
  expect(simulation.run(runContext(1)).abundance[1]).toBeCloseTo(end, 12);
  expect([1, 2, 3, 4].map(simulation.yearKinds!(runContext(1)))).toEqual([
    "dry",
    "wet",
    "wet",
    "dry",
  ]);
});

test.each<[object, object, object, RegExp]>([
  [{ steps: [1, 2] }, {}, {}, /vary.steps: holds for the whole run/],
  [{ species: [2, 3] }, {}, {}, /vary.species: holds/],
  [{ "species.s1.initial": [2, 3] }, {}, {}, /initial: holds/],
  [{ "years.order": ["random"] }, {}, {}, /holds/],
  [{ fecundity: [1, 2, 3], germination: [1, 1] }, {}, {}, /has 2 values, but fecundity has 3/],
  [{ "species.where.rain": ["wet", "snow"] }, table, {}, /no row where rain is "snow".*year 2/],
  [
    { "species.where.rain": ["wet", "burnt"] },
    table,
    {},
    /cannot change between years.*"C".*burnt/,
  ],
  [{ fecundity: { file: "gaps.csv" } }, {}, {}, /gaps.csv, line 3: this year has no value/],
  [{ germination: [0.5, 0.5, 2] }, {}, {}, /germination: is 2.*year 3/],
  [
    { germination: gamma },
    {},
    {},
    /vary.germination: this gamma distribution has no highest value/,
  ],
  [{ fecundty: [1, 2] }, {}, {}, /unknown key.*fecundity/],
  [{ "species.s3.fecundity": [1, 2] }, {}, {}, /there is no "s3"/],
  [{ fecundity: [1, 2], "species.*.fecundity": [3, 4] }, {}, {}, /vary.fecundity: has no effect/],
  [{ exponent: [1, 2] }, {}, {}, /no effect.*hassell/],
  [{ fecundity: [1, 2] }, {}, { autocorrelation: 0.5 }, /add order: random/],
  [{ fecundity: gamma }, {}, { correlation: 0.5 }, /needs two distributions/],
  [
    { fecundity: gamma, "competition.1.1": gamma, "competition.2.2": gamma },
    {},
    { correlation: -0.6 },
    /at least -1\/2/,
  ],
  [{}, {}, {}, /is empty/],
])("%j is refused", async (vary, more, years, message) => {
  await expect(setUp(vary, more, years)).rejects.toThrow(message);
});

test("the size of a patch cannot change", async () => {
  await expect(setUp({ area: [1, 2] }, {}, {}, bhStochastic)).rejects.toThrow("area: holds");
});

test("what rests on an equilibrium is refused with the reason", async () => {
  const { refusals } = await setUp({ fecundity: [2, 3] });
  expect(Object.keys(refusals!)).toEqual(["pairs", "assembly"]);
  const options = { species: 2, sensitivity: 1, years: { vary: { fecundity: [2, 3] } } };
  expect(() => localPairs(options)).toThrow("no meaning under changing years");
  expect(simulateLocal(options).persists).toEqual([true, true]);
});

test("a path that the years replace is declared idle, so that sweeping it is refused", async () => {
  const idle: string[] = [];
  const vary = { "species.*.fecundity": [2, 3], "competition.s1.2": [0, 1] };
  const params = {
    species: 2,
    competition: [
      [1, 0],
      [0, 1],
    ],
    years: { vary },
  };
  await setUpModel(bhLocal, params, { ignored: (key) => idle.push(key) });
  const same = ["species.s2.fecundity", "species.1.fecundity", "fecundity", "competition.1.s2"];
  expect(idle).toEqual(expect.arrayContaining(same));
  expect(idle).not.toContain("competition.2.1");
});

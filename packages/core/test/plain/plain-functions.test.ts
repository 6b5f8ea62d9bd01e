import { expect, test } from "vitest";
import * as z from "zod";
import {
  inlineSpecies,
  optionsReader,
  recordRun,
  type RunOptions,
  speciesShape,
} from "../../src/index.js";

const traits = { size: z.number().default(2) };
const read = optionsReader(speciesShape(traits), "discrete");

function simulate(options: RunOptions) {
  return recordRun(read(options), { species: ["A"], duration: 4 }, ({ observer }) => {
    for (let time = 0; observer && time <= 4; time += observer.every)
      observer.observe(time, [time]);
    return { abundance: Float64Array.of(4), persists: [true] };
  })[0];
}

test("seed and replicate default to 1, and species are a count or a list", () => {
  const { params, context } = read({ species: [{ name: "A", size: 5 }, {}], size: 3 } as never);
  expect(context).toMatchObject({ seed: 1, replicate: 1 });
  expect(inlineSpecies(params, traits)).toMatchObject([
    { name: "A", size: 5 },
    { name: "s2", size: 3 },
  ]);
  expect(inlineSpecies({ species: 1 }, traits)).toMatchObject([{ name: "s1", size: 2 }]);
});

test("a series is recorded on request, and an observer sees the same times", () => {
  expect(simulate({})).toEqual({ species: ["A"], abundance: [4], persists: [true], series: [] });
  const observer = {
    every: 2,
    times: [] as number[],
    observe(time: number) {
      this.times.push(time);
    },
  };
  const { series } = simulate({ recordEvery: 2, observer });
  expect(series).toEqual([0, 2, 4].map((time) => ({ time, abundance: [time] })));
  expect(observer.times).toEqual([0, 2, 4]);
});

test.each<[object, string]>([
  [{ species: { file: "a.csv" } }, "species: names a file"],
  [{ sed: 1 }, 'did you mean "seed"'],
  [{ replicate: 0 }, "replicate: is 0"],
  [{ recordEvery: 0.5 }, "recordEvery: is 0.5"],
  [{ warn: true }, "warn: give a function"],
  [{ recordEvery: 1, observer: { every: 2, observe() {} } }, "make them equal"],
])("%j is refused", (options, message) => {
  expect(() => simulate(options)).toThrow(message);
});

import { measureAll } from "../../src/analyses/measure-all.js";
import { runContext } from "../../src/index.js";

export const namesFor = (count) =>
  Array.from({ length: count }, (_, k) => String.fromCharCode(65 + k));
export const uniform = (count, across) =>
  namesFor(count).map((_, i, all) => all.map((_, j) => (i === j ? 1 : across)));
export const subjectOf = (count, communities, rates = []) => ({
  model: { id: "test", analyses: ["invasion", "assembly"] },
  simulation: {
    species: namesFor(count),
    duration: 1,
    communities: () => communities,
    analyse: () => ({ invasion: rates.map((growthRate) => ({ growthRate })) }),
  },
  context: runContext(1),
});
export const findings = (analysis, subject) => {
  const everyone = subject.simulation.species.map(() => true);
  return measureAll([analysis], subject)[0]({
    persists: everyone,
    abundance: everyone.map(Number),
  });
};
export const twoEnds = [
  [1, 2, 0.1],
  [2, 1, 0.1],
  [0.1, 0.1, 1],
];

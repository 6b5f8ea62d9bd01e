import { type Measurement, runScenario } from "./measure.js";

/** Coefficients between `low` and `high`, spread evenly and in no pattern by the golden ratio. */
function community(count: number, low: number, high: number, analyses: string[]): object {
  const species = Array.from({ length: count }, (_, k) => ({ name: `s${k + 1}` }));
  const spread = (k: number): number => low + (high - low) * ((k * k * 0.6180339887) % 1);
  const competition = species.map((_, i) =>
    species.map((_, j) => (i === j ? 1 : spread(i * count + j))),
  );
  return {
    model: "source-sink",
    params: { patches: 1, duration: 1, species, competition },
    analyses,
  };
}

const bestOf = (scenario: object, tries: number): number =>
  Math.min(...Array.from({ length: tries }, () => runScenario(scenario).seconds));

export default function measure(): Measurement[] {
  const [bare, weak] = [[], ["assembly"]].map((analyses) =>
    bestOf(community(10, 0, 0.1, analyses), 5),
  );
  const [twelve, thirteen] = [12, 13].map(
    (count) => bestOf(community(count, 0, 0.05, ["assembly"]), 2) - bare,
  );
  return [
    {
      name: "assembly of 10 weak competitors against a bare run",
      value: weak / bare,
      unit: "×",
      atMost: 3,
    },
    {
      name: "assembly of 16 strong competitors",
      value: bestOf(community(16, 0.1, 2, ["assembly"]), 2),
      unit: "s",
      atMost: 10,
    },
    // A 13th species triples the transitions, and quadruples the pairs of communities.
    {
      name: "assembly of 13 weak competitors against 12",
      value: thirteen / twelve,
      unit: "×",
      atMost: 3.5,
    },
  ];
}

import { DormandPrince, type EdgeList, randomStream } from "@coexist/core";
import { dominantEigenvalue, Integrator } from "@coexist/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceSinkJacobian, stabilityOf } from "../src/index.js";
import {
  type MutualismOptions,
  readOptions as readMutualismOptions,
} from "../src/mutualism/options.js";
import { competitionSystem } from "../src/source-sink/dynamics.js";
import { readOptions, type SourceSinkOptions } from "../src/source-sink/options.js";
import { landscapeOf } from "../src/space/landscape.js";
import type { PatchSystem } from "../src/space/run-patches.js";
import {
  between,
  chain,
  expectClose,
  lecture,
  listOf,
  networks,
  seeded,
  tangle,
} from "./arbitraries.js";

const communityOf = (options: SourceSinkOptions) => readOptions(options).community;
const localitiesOf = (options: MutualismOptions) => readMutualismOptions(options).localities;

const drawn = (count: number, label: string) => {
  const random = randomStream(1, 1, label);
  return Array.from({ length: count }, () => 0.5 + random.uniform());
};

function integrated({ dynamics, initial }: PatchSystem, duration: number) {
  const integrator = new Integrator(dynamics, initial);
  while (integrator.time < duration) integrator.step(duration);
  return integrator;
}

function expectSameInFewerSteps(system: PatchSystem, duration: number) {
  const explicit = new DormandPrince(
    (_, state, change) => system.dynamics.derivative(state, change),
    system.initial,
  );
  let steps = 0;
  for (; explicit.time < duration; steps++) explicit.step(duration);
  const integrator = integrated(system, duration);
  expectClose([...integrator.state], [...explicit.state], 1e-6);
  expect(integrator.steps).toBeLessThan(steps / 2);
}

test("the number of steps does not grow with the speed of dispersal", () => {
  const steps = (dispersal: number) =>
    integrated(competitionSystem(communityOf(lecture([1.5, 0.8], dispersal))), 200).steps;
  for (const dispersal of [1e2, 1e4, 1e8]) expect(steps(dispersal)).toBeLessThan(2 * steps(1));
});

test.each<[string, number, EdgeList | undefined]>([
  ["all linked", 40, undefined],
  ["a chain", 40, chain(40)],
  ["a directed tangle", 40, tangle(40, 3, true)],
])(
  "fast dispersal on %s takes the stiff method and agrees with the explicit one",
  (_, patches, network) => {
    const species = ["a", "b"].map((label) => ({ capacity: drawn(patches, label) }));
    const options = {
      patches,
      network,
      species,
      dispersal: 1000,
      competition: [
        [1, 0.7],
        [0.9, 1],
      ],
    };
    expectSameInFewerSteps(competitionSystem(communityOf(options)), 6);
  },
);

test("so does a network that can only be factorized incompletely", () => {
  const community = communityOf({
    network: tangle(400, 5),
    capacity: drawn(400, "a"),
    dispersal: 1000,
    competition: [[1]],
  });
  expect(community.landscape.mixing.factors().exact).toBe(false);
  expectSameInFewerSteps(competitionSystem(community), 3);
});

test.each([2, 40])("and so do %d localities of very fast pollinators", (patches) => {
  const plantColonization = drawn(patches, "a");
  const options = {
    network: chain(patches),
    plantColonization,
    pollinatorColonization: 5000,
    dispersal: 0.3,
  };
  expectSameInFewerSteps(localitiesOf(options), 10);
});

function eigenvalue(growth: number[], dispersal: number, network?: EdgeList) {
  const { mixing } = landscapeOf(growth.length, network, "outgoing");
  return dominantEigenvalue(Float64Array.from(growth), dispersal, mixing);
}

test("the sparse eigenvalue is the dense one on any network", () => {
  const agrees = (growth: number[], dispersal: number, network?: EdgeList) => {
    const jacobian = sourceSinkJacobian(
      { patches: 7, network, growth, dispersal, competition: [[1]] },
      [0],
    );
    expect(eigenvalue(growth, dispersal, network)).toBeCloseTo(
      stabilityOf(jacobian).eigenvalues[0].real,
      7,
    );
  };
  fc.assert(fc.property(listOf(between(0, 2), 7), between(0, 5), networks(7), agrees), seeded(200));
});

test.each([1e-3, 1, 1e3])(
  "it finds a planted eigenvalue on large networks at dispersal %d",
  (dispersal) => {
    for (const [count, network] of [
      [20_000, undefined],
      [5000, chain(5000)],
      [600, tangle(600, 5, true)],
    ] as const) {
      // A positive eigenvector belongs to the dominant eigenvalue, so choose growth to make it one.
      const { mixing } = landscapeOf(count, network, "outgoing");
      const [vector, arriving] = [
        Float64Array.from(drawn(count, "vector")),
        new Float64Array(count),
      ];
      mixing.gather(vector, 0, arriving);
      const growth = vector.map(
        (value, i) => 0.123 + dispersal * (mixing.sends[i] - arriving[i] / value),
      );
      expect(dominantEigenvalue(growth, dispersal, mixing)).toBeCloseTo(0.123, 7);
    }
  },
);

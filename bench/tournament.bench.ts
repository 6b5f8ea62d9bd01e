import { randomStream } from "../packages/core/dist/index.js";
import type { Community } from "../packages/tournament-metapop/dist/dynamics/community.js";
import { Course, type Shortcuts } from "../packages/tournament-metapop/dist/dynamics/course.js";
import { randomTournament } from "../packages/tournament-metapop/dist/index.js";
import { bestSeconds, type Measurement } from "./measure.js";

type Interactions = Community["interactions"];

/** The paper's community: certain outcomes drawn at random, and varied rates. */
function communityOf(species: number, interactions: Interactions, seed: number = 1): Community {
  const random = randomStream(seed);
  const draw = (low: number, high: number): number[] =>
    Array.from({ length: species }, () => low + (high - low) * random.uniform());
  return {
    tournament: randomTournament(species, { kind: "two-valued", spread: 0.5 }, seed),
    colonization: draw(0.6, 1),
    mortality: draw(0, 0.2),
    noise: draw(0, 0),
    habitatLoss: 0,
    interactions,
  };
}

/** Runs a community, and returns the number of steps that it took. */
function run(community: Community, horizon: number, shortcuts: Shortcuts): number {
  const start = community.noise.map((_, __, { length }) => Math.log(0.5 / length));
  const options = { horizon, tolerance: 1e-6, noiseOf: randomStream, shortcuts };
  const course = new Course(community, start, options);
  course.advance(horizon);
  const { steps } = course.stepper;
  course.stepper.release();
  return steps;
}

/** With every species acting at every stage, so that no shortcut flatters the larger community. */
function secondsPerStep(species: number, interactions: Interactions, duration: number): number {
  const community = communityOf(species, interactions);
  const steps = (): number =>
    run(community, duration, { skipRare: false, finishAtFixedPoint: false });
  const count = steps();
  return bestSeconds(steps, 5) / count;
}

function secondsPerRun(interactions: Interactions, runs: number, shortcuts: Shortcuts): number {
  const communities = Array.from({ length: runs }, (_, k) => communityOf(50, interactions, k + 1));
  return (
    bestSeconds(() => communities.map((community) => run(community, 20_000, shortcuts))) / runs
  );
}

export default function measure(): Measurement[] {
  return (["pairwise", "higher-order"] as const).flatMap((interactions) => {
    const small = secondsPerStep(50, interactions, 100_000);
    const large = secondsPerStep(500, interactions, 4000);
    const fast = secondsPerRun(interactions, 2, {});
    const readable = secondsPerRun(interactions, 2, { kernel: false, finishAtFixedPoint: false });
    return [
      {
        name: `${interactions}: a step at 500 species`,
        value: large / small,
        unit: "× one at 50",
        atMost: 150,
      },
      { name: `${interactions}: 50 species to t = 20,000`, value: 1000 * fast, unit: "ms" },
      { name: `${interactions}: the readable version`, value: readable / fast, unit: "× as long" },
    ];
  });
}

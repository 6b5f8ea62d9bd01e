// With certain outcomes, relative intransitivity is the number of rock-paper-scissors triads as a
// share of the most there can be, and every whole number up to that most occurs. So a range can be
// tested for reach, and then met exactly.
import { InputError, type Path, type Random } from "@coexist/core";
import { tournamentOf } from "./tournament.js";

/** The fewest and most triads that give an intransitivity from `low` to `high`. */
export function triadsWithin(
  count: number,
  [low, high]: readonly [number, number],
  path: Path,
): [number, number] {
  const range = `is [${low}, ${high}]`;
  if (low > high) throw new InputError(`${range}; put the lower value first`, path);
  if (count < 3) {
    throw new InputError(
      `has no meaning for ${count} species; use at least 3, or give reversal`,
      path,
    );
  }
  const possible = (count * (count ** 2 - (count % 2 === 0 ? 4 : 1))) / 24;
  const [fewest, most] = [Math.ceil(low * possible - 1e-7), Math.floor(high * possible + 1e-7)];
  if (fewest <= most) return [fewest, most];
  const [below, above] = [most, fewest].map((triads) => Number((triads / possible).toPrecision(8)));
  throw new InputError(
    `${range}, which no tournament of ${count} species has; widen it to include ${below} or ${above}`,
    path,
  );
}

/** Reverses contests in a hierarchy until it has from `fewest` to `most` triads. */
export function hierarchyWithTriads(
  count: number,
  [fewest, most]: [number, number],
  random: Random,
): number[][] {
  const beats = tournamentOf(count, () => 0);
  const wins = beats.map((_, rank) => count - 1 - rank);
  let triads = 0;
  const reverse = (a: number, b: number): void => {
    const [winner, loser] = beats[a][b] === 1 ? [a, b] : [b, a];
    triads += wins[winner]-- - wins[loser]++ - 1;
    [beats[winner][loser], beats[loser][winner]] = [0, 1];
  };
  const target = fewest + random.below(most - fewest + 1);

  // As in the paper, random pairs are reversed. Past half of them the hierarchy would only return.
  const cells = random.shuffle(Int32Array.from({ length: count ** 2 }, (_, cell) => cell));
  for (let k = 0; k < cells.length / 2 && triads < target; k++) {
    const [a, b] = [Math.floor(cells[k] / count), cells[k] % count];
    if (a < b) reverse(a, b);
  }
  // Chance alone gets no further: move one win from the best species to the worst.
  const everyone = Array.from(wins.keys());
  while (triads < target) {
    const [best, worst] = [Math.max(...wins), Math.min(...wins)].map((score) =>
      wins.indexOf(score),
    );
    if (beats[best][worst] === 1) reverse(best, worst);
    else {
      const between = everyone.filter((k) => beats[best][k] === 1 && beats[k][worst] === 1);
      const via = between[random.below(between.length)];
      reverse(best, via);
      reverse(via, worst);
    }
  }
  // Reversing the contest of two species with equal wins removes exactly one triad.
  while (triads > most) {
    const tied = random.shuffle(everyone).find((k) => wins.indexOf(wins[k]) !== k) as number;
    reverse(tied, wins.indexOf(wins[tied]));
  }
  return beats;
}

import { meanOf, type PartitionTerm, type Random } from "@coexist/core";
import { Curve } from "../curve.js";
import type { Community } from "./community.js";
import type { LocalResidents } from "./residents/settle.js";
import type { Orbit } from "./residents/orbit.js";

const TERMS = ["baseline", "environment", "nonlinearity", "interaction", "storage"];
/** Years are paired with others of their block, which is long beside any spell. */
const BLOCK = 65_536;
const SHUFFLES = 3;
const MOST_PAIRINGS = 1e7;

/** E: a species' own traits in one year. */
interface Traits {
  fecundity: number;
  germination: number;
  survival: number;
  curve: Curve;
}

function traitsIn({ species, competition }: Community, i: number): Traits {
  const { fecundity, germination, seedSurvival: survival } = species[i];
  return {
    fecundity: meanOf(fecundity),
    germination: meanOf(germination),
    survival,
    curve: competition.curves[i],
  };
}

/** r(E, C). */
function growth({ fecundity, germination, survival, curve }: Traits, crowding: number): number {
  const [dormant, potential] = [survival * (1 - germination), germination * fecundity];
  return dormant > 0
    ? Math.log(dormant + potential * curve.share(crowding))
    : Math.log(potential) + curve.logShare(crowding);
}

/** The sum over a block's years of r under the traits of any of its years: all pairings, or a sample. */
function sumOverPairings(
  traits: Traits[],
  crowdings: number[],
  isExact: boolean,
  random: Random,
): number {
  const sumWith = (paired: (year: number) => Traits): number =>
    crowdings.reduce((sum, crowding, year) => sum + growth(paired(year), crowding), 0);
  const kinds = new Map<string, { one: Traits; count: number }>();
  for (const one of isExact ? traits : []) {
    const key = JSON.stringify(one);
    kinds.set(key, { one, count: (kinds.get(key)?.count ?? 0) + 1 });
  }
  let sum = 0;
  if (isExact && kinds.size * traits.length <= MOST_PAIRINGS) {
    for (const { one, count } of kinds.values()) sum += count * sumWith(() => one);
    return sum / traits.length;
  }
  for (let round = 0; round < SHUFFLES; round++) {
    random.shuffle(traits);
    sum += sumWith((year) => traits[year]);
  }
  return sum / SHUFFLES;
}

/** Mean E and mean C. */
function meanYear(orbit: Orbit, i: number): [Traits, number] {
  let [fecundity, germination, survival, exponent, crowding, ricker] = [0, 0, 0, 0, 0, false];
  orbit.replay((year, seeds) => {
    const traits = traitsIn(year, i);
    fecundity += traits.fecundity;
    germination += traits.germination;
    survival += traits.survival;
    exponent += traits.curve.exponent;
    ricker = traits.curve.ricker;
    crowding += year.feltCrowding(i, seeds);
  });
  const { length } = orbit;
  const curve = new Curve(ricker ? "ricker" : "hassell", exponent / length);
  const traits = {
    fecundity: fecundity / length,
    germination: germination / length,
    survival: survival / length,
    curve,
  };
  return [traits, crowding / length];
}

/** The terms of one species, in the order of `TERMS`. They add up to `whole`. */
function termsOf(orbit: Orbit, i: number, whole: number, random: Random): number[] {
  const [meanTraits, meanCrowding] = meanYear(orbit, i);
  const isExact = orbit.rates[i].standardError === undefined;
  // Blocks of equal length, so that the last is not short.
  const block = orbit.length / Math.ceil(orbit.length / BLOCK);
  const [traits, crowdings]: [Traits[], number[]] = [[], []];
  let [traitsVary, crowdingVaries, bothVary, together] = [0, 0, 0, 0];
  const closeBlock = (): void => {
    if (traits.length > 0)
      bothVary += sumOverPairings(traits.splice(0), crowdings.splice(0), isExact, random);
  };
  orbit.replay((year, seeds) => {
    const [own, crowding] = [traitsIn(year, i), year.feltCrowding(i, seeds)];
    traitsVary += growth(own, meanCrowding);
    crowdingVaries += growth(meanTraits, crowding);
    together += growth(own, crowding);
    traits.push(own);
    if (crowdings.push(crowding) >= block) closeBlock();
  });
  closeBlock();
  const baseline = growth(meanTraits, meanCrowding);
  const [environment, nonlinearity] = [traitsVary, crowdingVaries].map(
    (sum) => sum / orbit.length - baseline,
  );
  const interaction = bothVary / orbit.length - baseline - environment - nonlinearity;
  const storage = (together - bothVary) / orbit.length;
  // Where the whole is known better than these years tell it, as a resident's 0 is, the baseline takes the rest.
  return [
    baseline + whole - together / orbit.length,
    environment,
    nonlinearity,
    interaction,
    storage,
  ];
}

/** A rare species' log growth, and the mean resident's, divided as by Ellner et al. (2019). */
export function partitionOf(
  residents: LocalResidents,
  invader: number,
  random: Random,
): PartitionTerm[] {
  const { orbit, members } = residents;
  const { growthRate } = residents.growthWhenRare(invader);
  if (!orbit || !Number.isFinite(growthRate))
    return TERMS.map((term) => ({ term, invader: NaN, resident: NaN }));
  const own = termsOf(orbit, invader, growthRate, random);
  const theirs = members.map((i) => termsOf(orbit, i, 0, random));
  return TERMS.map((term, k) => ({
    term,
    invader: own[k],
    resident: theirs.reduce((sum, terms) => sum + terms[k] / theirs.length, 0),
  }));
}

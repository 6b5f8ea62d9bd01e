import type { PartitionTerm } from "../../model/results.js";

/** A term that is estimated is uncertain by about half of this. */
const CLEAR = 0.01;

const inWords: Record<string, string> = {
  environment: "the changes in its own rates",
  nonlinearity: "relative nonlinearity, as crowding changes",
  interaction: "the interaction of its rates with crowding",
  storage: "the storage effect",
};

/** Terms through time add up to the log of the growth factor, and those in space to the factor itself. */
export const isThroughTime = (terms: readonly unknown[]): boolean => terms.includes("environment");

/** Says so where fluctuations turn a species' fate, and names the largest term that does it. */
export function partitionRemark(name: string, terms: readonly PartitionTerm[]): string[] {
  if (!isThroughTime(terms.map(({ term }) => term))) return [];
  const [baseline, ...others] = terms.map(({ term, invader, resident }) => ({
    term,
    value: invader - resident,
  }));
  const whole = others.reduce((sum, { value }) => sum + value, baseline.value);
  const turns =
    whole * baseline.value < 0 && Math.min(Math.abs(whole), Math.abs(baseline.value)) > CLEAR;
  if (!turns) return [];
  const { term } = others.reduce((most, one) =>
    one.value * whole > most.value * whole ? one : most,
  );
  const [would, does] = whole > 0 ? ["decline", "increases"] : ["increase", "declines"];
  return [
    `By the baseline alone ${name} would ${would} when rare; it ${does}, above all through ${inWords[term]}`,
  ];
}

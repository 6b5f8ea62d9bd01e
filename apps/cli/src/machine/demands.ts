import type { Scenario, Simulation } from "@coexist/core";
import { type RunSize, sizeOf } from "@coexist/core/internal";
import { byteSize, warn } from "../terminal/messages.js";
import { usableMemory } from "./capacity.js";

/** What decides the memory and the disk that one point's runs take. */
export interface Demand extends Partial<RunSize> {
  species: number;
  nameLength: number;
  duration: number;
}

interface Demanding {
  scenario: Scenario;
  demands: Demand[];
}

export function demandOf(simulation: Simulation): Demand {
  const { species, duration } = simulation;
  const nameLength = species.join("").length / species.length;
  return { species: species.length, nameLength, duration, ...sizeOf(simulation) };
}

/** The memory of the largest run, or 0 if the model does not say. */
export function runBytes({ demands, scenario }: Demanding): number {
  const ofOne = ({ bytes = 0, analysisBytes = 0 }: Demand): number =>
    Math.max(bytes, scenario.analyses?.length ? analysisBytes : 0);
  return demands.reduce((most, demand) => Math.max(most, ofOne(demand)), 0);
}

/** Warns, and returns false, if not even one run fits in memory. */
export function fitsMemory(experiment: Demanding): boolean {
  const [needed, usable] = [runBytes(experiment), usableMemory()];
  if (needed <= usable) return true;
  warn(
    `One run needs about ${byteSize(needed)} of memory, and ${byteSize(usable)} can be used here. Use fewer cells or species, or a larger machine.`,
  );
  return false;
}

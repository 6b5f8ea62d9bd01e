import type { Analyses, Invasion, PartitionTerm, RunContext } from "@coexist/core";
import { leaveOneOut } from "@coexist/core/internal";
import type { Years } from "../years/years.js";
import type { Community } from "./community.js";
import { type LocalOptions, readOptions } from "./options.js";
import { partitionOf } from "./partition.js";
import { type LocalResidents, settle } from "./residents/settle.js";

/** Whichever are wanted of each species' growth when rare and its terms. They share the residents. */
export function invasionOf(
  years: Years<Community>,
  { warn, random }: RunContext,
  wanted: readonly string[],
): Pick<Analyses, "invasion" | "partition"> {
  if (!wanted.includes("invasion") && !wanted.includes("partition")) return {};
  const { names } = years.first;
  const known = new Map<string, LocalResidents>();
  const settled = (species: number[]): LocalResidents => {
    const residents = known.get(species.join()) ?? settle(years, species);
    known.set(species.join(), residents);
    return residents;
  };
  const invasion = leaveOneOut({ settle: settled }, names, warn);
  if (!wanted.includes("partition")) return { invasion };
  const partition = names.map((_, invader) => {
    const others = [...names.keys()].filter((other) => other !== invader);
    return partitionOf(settled(others), invader, random("partition"));
  });
  return { invasion, partition };
}

/** Each species' mean log growth when rare, among the settled others. `steps` plays no part. */
export function localInvasion(options: LocalOptions): Invasion[] {
  const { years, context } = readOptions(options);
  return invasionOf(years, context, ["invasion"]).invasion ?? [];
}

/** For each species as the invader, the terms of its log growth beside the residents' (Ellner et al. 2019). */
export function localPartition(options: LocalOptions): PartitionTerm[][] {
  const { years, context } = readOptions(options);
  return invasionOf(years, context, ["partition"]).partition ?? [];
}

import { quantileOf } from "@coexist/core/internal";
import { type Community, dormantShare } from "./community.js";
import { cycles, ResidentCycle } from "./resident-cycle.js";

/** What becomes of one species alone, and of each other that arrives then. */
export interface Residence {
  /** For each member that has met it, 1 in the draws where that member increases when rare. */
  invaded: (Uint8Array | undefined)[];
  /** The median number of its plants at equilibrium. */
  density: number;
  /** The shares of the draws in which it cycles, and in which nothing limits it. */
  cycling: number;
  unlimited: number;
}

/** Undefined if member `j` never had neighbours of its own species. */
export function residenceOf(
  { members, curve }: Community,
  tolerated: readonly Float64Array[],
  j: number,
): Residence | undefined {
  const resident = members[j];
  const own = resident.effects[j]?.draws;
  if (!own) return undefined;
  const invaded = members.map((member, i) =>
    i !== j && member.effects[j] && member.effects[i] && resident.effects[i]
      ? new Uint8Array(own.length)
      : undefined,
  );
  const densities = new Float64Array(own.length);
  let [cycling, unlimited] = [0, 0];
  for (let draw = 0; draw < own.length; draw++) {
    const crowding = tolerated[j][draw];
    const density = !(crowding > 0) ? 0 : own[draw] > 0 ? crowding / own[draw] : Infinity;
    const swings = density > 0 && own[draw] > 0 && cycles(curve, resident, draw, crowding);
    densities[draw] = density;
    if (swings) cycling++;
    if (density > 0 && own[draw] <= 0) unlimited++;
    let cycle: ResidentCycle | undefined;
    for (let i = 0; i < members.length; i++) {
      const [succeeds, felt] = [invaded[i], members[i].effects[j]];
      if (!succeeds || !felt) continue;
      const effect = felt.draws[draw];
      // Without a seed bank Ricker's log growth is linear, and only the cycle's mean matters.
      if (
        !swings ||
        (curve === "ricker" && dormantShare(resident) + dormantShare(members[i]) === 0)
      )
        succeeds[draw] = Number(tolerated[i][draw] > effect * density);
      else {
        cycle ??= new ResidentCycle(curve, resident, draw, crowding);
        succeeds[draw] = Number(cycle.admits(members[i], effect / own[draw]));
      }
    }
  }
  return {
    invaded,
    density: quantileOf(densities.sort(), 0.5),
    cycling: cycling / own.length,
    unlimited: unlimited / own.length,
  };
}

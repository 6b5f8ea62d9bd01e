import { type Host, plainHost } from "../host/host.js";
import type { Invasion } from "./results.js";

/** One species' growth when rare, and what stood in the way of finding it. */
export interface RareGrowth extends Invasion {
  /** Why the rate is NaN or only approximate, as a clause: "the residents do not settle". */
  doubt?: string;
}

/** Some of a model's species, left to themselves. Anything here may be computed on first use. */
export interface Residents {
  /** Those that are still there, as ascending positions in the list of species. */
  readonly members: number[];
  /** Why there is no rest and no trustworthy average, as a clause. Rates are then NaN. */
  readonly unsettled?: string;
  /** True if the equilibrium is one of a continuum, or has a member at density 0. */
  readonly degenerate?: boolean;
  /** How the members' equilibrium answers a disturbance of their own densities, without invaders. */
  stability?(): "stable" | "neutral" | "unstable";
  /** Of any species that is not a member. */
  growthWhenRare(species: number): RareGrowth;
}

/** What can be asked of any set of a model's species, in one run's landscape. Nothing here warns. */
export interface Communities {
  /** Lets the species at these ascending positions, which may be none, settle without the rest. */
  settle(species: readonly number[]): Residents;
  /**
   * The positive equilibrium of exactly these species, stable or not; undefined if there is none.
   * Only a model whose equilibria solve linear equations has this, so that none is missed.
   */
  equilibrium?(species: readonly number[]): Residents | undefined;
  /**
   * What becomes of these species, once settled, when one more arrives in small numbers. For a model
   * with patches, where that can end otherwise than if all start together.
   */
  arrivalsAmong?(species: readonly number[]): (newcomer: number) => Residents | undefined;
}

/** Residents that find no rest, for the reason given. */
export function unsettledResidents(species: readonly number[], unsettled: string): Residents {
  const doubt = `the other species do not settle (${unsettled})`;
  return { members: [...species], unsettled, growthWhenRare: () => ({ growthRate: NaN, doubt }) };
}

/** Each species' growth when rare, after all the others have settled. Doubts become warnings. */
export function leaveOneOut<Found extends RareGrowth>(
  communities: { settle(species: number[]): { growthWhenRare(species: number): Found } },
  names: readonly string[],
  warn: (message: string) => void,
  { each }: Pick<Host, "each"> = plainHost,
): Omit<Found, "doubt">[] {
  const rates = each("invader", names.length, (invader) => {
    const others = [...names.keys()].filter((other) => other !== invader);
    return communities.settle(others).growthWhenRare(invader);
  });
  return rates.map(({ doubt, ...found }, invader) => {
    const name = names[invader];
    const outcome = Number.isNaN(found.growthRate) ? "NA" : "approximate";
    if (doubt) warn(`without "${name}" ${doubt}, so its invasion growth rate is ${outcome}`);
    return found;
  });
}

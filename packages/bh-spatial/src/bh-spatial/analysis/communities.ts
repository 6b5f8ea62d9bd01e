import type { Communities, Residents } from "@coexist/core";
import { type Host, leaveOneOut, unsettledResidents } from "@coexist/core/internal";
import { UnboundedGrowth } from "../lattice/lattice.js";
import { type Start, type Year, yearOfSome } from "../year.js";
import { cycleOf } from "./cycle.js";
import { Habitat } from "./habitat.js";
import { type Invaded, invaderOfRest, type LatticeInvasion, unsplit } from "./invader-growth.js";
import { growthAlong } from "./orbit.js";
import { settle, typicalDensities } from "./settle.js";

/** A newcomer arrives at this share of a typical density. */
const ARRIVING = 1e-4;

interface LatticeResidents extends Residents {
  growthWhenRare(species: number): Invaded;
}

/** Any set of a year's species, left to themselves. A rare species' growth comes with its partition. */
export class LatticeCommunities {
  readonly habitat: Habitat;
  readonly arrivalsAmong: Communities["arrivalsAmong"];

  constructor(
    private readonly year: Year,
    private readonly start: readonly Start[],
    host?: Host,
  ) {
    this.habitat = new Habitat(year, host);
    // Species that all feel one crowding cannot each hold a patch against the other.
    if (year.coefficients.length > 1 && this.habitat.cells.length > 1)
      this.arrivalsAmong = (species) => this.joining(species);
  }

  settle(species: readonly number[], start: readonly Start[] = this.start): LatticeResidents {
    const { year, habitat } = this;
    const own = yearOfSome(year, species);
    const found = settle(
      own,
      habitat,
      species.map((s) => start[s]),
    );
    if (found.kind === "unrest") {
      const cycles = found.density && this.cycling(species, found.density);
      return cycles || this.unsettled(species, found.reason);
    }
    const present = <Item>(items: readonly Item[]): Item[] =>
      items.filter((_, k) => found.isPresent[k]);
    const members = present(species);
    const invade = invaderOfRest(year, habitat, members, present(found.density));
    const alone = species.length > 0 && members.length === 0;
    return { members, growthWhenRare: (s) => ({ ...invade(s), ...(alone && { alone }) }) };
  }

  private joining(species: readonly number[]): (newcomer: number) => Residents | undefined {
    const { year, habitat } = this;
    const found = settle(
      yearOfSome(year, species),
      habitat,
      species.map((s) => this.start[s]),
    );
    const density =
      found.kind === "rest" ? found.density.map((n) => habitat.scatter(n)) : found.density;
    if (!density) return () => undefined;
    const start = typicalDensities(year).map(
      (typical, s) => density[species.indexOf(s)] ?? ARRIVING * typical,
    );
    return (newcomer) =>
      this.settle(
        [...species, newcomer].sort((a, b) => a - b),
        start,
      );
  }

  private unsettled(species: readonly number[], reason: string): LatticeResidents {
    const residents = unsettledResidents(species, reason);
    const growthWhenRare = (s: number): Invaded =>
      unsplit(this.year, this.habitat, residents.growthWhenRare(s));
    return { ...residents, growthWhenRare };
  }

  /** Residents that rise and fall for ever. Undefined if they drift, or replace each other ever more slowly. */
  private cycling(species: readonly number[], start: Float64Array[]): LatticeResidents | undefined {
    try {
      const found = cycleOf(yearOfSome(this.year, species), start, this.habitat.host);
      if (!found) return undefined;
      const isPresent = (_: unknown, k: number): boolean => found.isPresent[k];
      const [members, density] = [species.filter(isPresent), found.density];
      const growthWhenRare = (s: number): Invaded => {
        const year = yearOfSome(this.year, [...members, s], s);
        return unsplit(
          this.year,
          this.habitat,
          growthAlong(() => year, density.filter(isPresent), this.habitat.host),
        );
      };
      const returns = species.some((s) => !members.includes(s) && growthWhenRare(s).growthRate > 0);
      return returns ? undefined : { members, growthWhenRare };
    } catch (error) {
      if (error instanceof UnboundedGrowth) return undefined;
      throw error;
    }
  }
}

/** Takes each species in turn as the invader. With `explains`, says what the partition leaves out. */
export function analyseInvasions(
  year: Year,
  start: readonly Start[],
  warn: (message: string) => void,
  explains: boolean,
  host?: Host,
): LatticeInvasion[] {
  const communities = new LatticeCommunities(year, start, host);
  const names = year.competitors.map(({ name }) => name);
  const found = leaveOneOut(communities, names, warn, host);
  if (!explains) return found;
  if (communities.habitat.barren > 0) {
    warn(
      "some patches have a quality of 0 for every species; the partition leaves them out of its means, and counts the seeds that land there as edge-loss",
    );
  }
  found.forEach(({ growthRate, partition }, s) => {
    if (Number.isNaN(growthRate) || !partition.some(({ invader }) => Number.isNaN(invader))) return;
    warn(
      `where "${names[s]}" is rare the densities keep changing, so its growth rate is a mean over time, which the partition cannot split`,
    );
  });
  return found;
}

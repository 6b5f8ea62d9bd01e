import {
  BoundedCache,
  InputError,
  limits,
  type Network,
  type Path,
  requireWithin,
  type RunContext,
  type SetUpContext,
} from "@coexist/core";
import type { Community } from "./dynamics/community.js";
import { drawNetwork, numberedPatches } from "./generators/draw-network.js";
import { linkCount, type Recipe, requireFeasible } from "./generators/recipe.js";
import { type GivenNetwork, type Joined, joinByName } from "./networks/join-by-name.js";
import { structureOf } from "./networks/structure.js";

/** A species whose network has been read, or is still to be drawn. */
export interface PlannedSpecies {
  name: string;
  colonization: number;
  extinction: number;
  network: GivenNetwork | Recipe;
  pathOf(trait: "colonization" | "network"): Path;
}

interface Settings {
  patches?: number;
  shared: boolean;
  displacement: boolean;
}

type Notices = Pick<SetUpContext, "warn" | "ignored">;

export const defaultPatches = 1024;
const joins = new BoundedCache<Joined>(2);
const numberings = new BoundedCache<string[]>(1);

/** Each given network, moved on to the patches of all of them. */
function joinGiven(species: readonly PlannedSpecies[], { warn }: Notices): Map<Network, Network> {
  const all = species.flatMap(({ network }) => ("kind" in network ? [] : network));
  const given = all.filter((one, i) => all.findIndex((x) => x.network === one.network) === i);
  const originals = given.map(({ network }) => network);
  const { networks, gaps } = joins.get(originals, 1, () => joinByName(given));
  given.forEach(({ label }, index) => {
    if (gaps[index]) warn(`${label} ${gaps[index]}`);
    const { components } = structureOf(networks[index]);
    if (components === 1) return;
    warn(`${label} falls into ${components} pieces (components) with no link between them`);
  });
  return new Map(originals.map((original, index) => [original, networks[index]]));
}

function requireProbability({ colonization, pathOf }: PlannedSpecies, given: GivenNetwork): void {
  const { largestWeight } = structureOf(given.network);
  if (colonization * largestWeight <= 1) return;
  const unit = 10 ** (Math.floor(Math.log10(1 / largestWeight)) - 2);
  const most = Number((Math.floor(1 / largestWeight / unit) * unit).toPrecision(3));
  throw new InputError(
    `is ${colonization}, and ${given.label} has a link of weight ${largestWeight}, but colonization × weight is a probability and cannot exceed 1; use at most ${most}, or divide the weights by ${largestWeight}`,
    pathOf("colonization"),
  );
}

/** For each species, the first one whose network it uses: itself, unless they share. */
function ownersOf(species: readonly PlannedSpecies[], shared: boolean, notices: Notices): number[] {
  const keys = species.map(({ network }, rank) =>
    "kind" in network ? `${network.kind} ${network.meanDegree}` : rank,
  );
  const firstAlike = keys.map((key) => keys.indexOf(key));
  if (firstAlike.every((first, rank) => first === rank)) {
    notices.ignored("shared", "no two species have generated networks of the same description");
  }
  const sources = species.map(({ network }, rank) =>
    "kind" in network ? keys[rank] : network.network,
  );
  if (shared && new Set(sources).size > 1) {
    notices.warn(
      '"shared" is true, but the species\' networks differ; only those described alike share one',
    );
  }
  return shared ? firstAlike : [...species.keys()];
}

/** Checks the species against their networks, and returns what draws the community of a replicate. */
export function planCommunity(
  species: readonly PlannedSpecies[],
  { patches, shared, displacement }: Settings,
  notices: Notices,
): (context: RunContext) => Community {
  const joined = joinGiven(species, notices);
  const landscape: Network | undefined = [...joined.values()][0];
  const size = landscape?.patches.length ?? patches ?? defaultPatches;
  if (landscape) notices.ignored("patches", "a given network names the patches");
  if (patches !== undefined && patches !== size) {
    notices.warn(`"patches" has no effect, because the given networks name ${size} patches`);
  }
  if (species.length === 1) notices.ignored("displacement", "there is only one species");
  requireWithin(size * species.length, limits.populations, "species × patches", ["species"]);

  const owners = ownersOf(species, shared, notices);
  const linksInMemory = new Map<string, number>();
  species.forEach((one, rank) => {
    const { network, colonization } = one;
    if ("kind" in network) {
      const path = one.pathOf("network");
      requireFeasible(network, size, path, landscape && path);
      linksInMemory.set(`drawn ${owners[rank]} ${colonization}`, linkCount(network, size));
    } else {
      requireProbability(one, network);
      const index = [...joined.keys()].indexOf(network.network);
      linksInMemory.set(`given ${index} ${colonization}`, network.network.source.length);
    }
  });
  const links = [...linksInMemory.values()].reduce((sum, count) => sum + count, 0);
  requireWithin(links, limits.links, "links over all species", ["species"]);

  return ({ random }) => {
    const names = landscape?.patches ?? numberings.get([size], 1, () => numberedPatches(size));
    const places = landscape?.x && { x: landscape.x, y: landscape.y };
    const networks: Network[] = [];
    species.forEach(({ name, network }, rank) => {
      networks[rank] =
        "kind" in network
          ? (networks[owners[rank]] ?? {
              ...drawNetwork(network, names, random(`network of ${name}`)),
              ...places,
            })
          : (joined.get(network.network) as Network);
    });
    return {
      displacement,
      species: species.map(({ colonization, extinction }, rank) => ({
        colonization,
        extinction,
        network: networks[rank],
      })),
    };
  };
}

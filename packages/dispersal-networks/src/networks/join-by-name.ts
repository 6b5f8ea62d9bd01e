import {
  InputError,
  limits,
  listNames,
  listUnmatched,
  type Network,
  orderPatches,
  type Path,
  requireWithin,
} from "@coexist/core";

/** A network that the user gave, with what to call it in a message and where it was asked for. */
export interface GivenNetwork {
  network: Network;
  label: string;
  path: Path;
}

export interface Joined {
  /** In the order given, each on all the patches. */
  networks: Network[];
  /** For each network that lacks some of the patches, how a warning goes on after its label. */
  gaps: (string | undefined)[];
}

function requireOverlap(given: readonly GivenNetwork[], names: readonly Set<string>[]): void {
  // Networks may overlap through a third, as a northern and a southern species do through a wide one.
  const reached = new Set([0]);
  for (const one of reached) {
    given.forEach(({ network }, other) => {
      if (network.patches.some((name) => names[one].has(name))) reached.add(other);
    });
  }
  const apart = given.find((_, index) => !reached.has(index));
  if (!apart) return;
  const [first] = given;
  throw new InputError(
    `${apart.label} (${listNames(apart.network.patches, 3)}) shares no patch name with ${first.label} (${listNames(first.network.patches, 3)}), so the species would never meet; name the patches alike in both`,
    apart.path,
  );
}

/** The first coordinates given for each patch, if every patch has some. */
function coordinatesOf(
  networks: readonly Network[],
  placeOf: ReadonlyMap<string, number>,
): Pick<Network, "x" | "y"> {
  const [x, y] = [0, 1].map(() => new Float64Array(placeOf.size).fill(NaN));
  // One network's coordinates are on one scale; several networks' may not be.
  const complete = networks.find((one) => one.x && one.patches.length === placeOf.size);
  for (const network of complete ? [complete] : networks.toReversed()) {
    network.patches.forEach((name, patch) => {
      if (!network.x || !network.y) return;
      x[placeOf.get(name) as number] = network.x[patch];
      y[placeOf.get(name) as number] = network.y[patch];
    });
  }
  return x.some(Number.isNaN) ? {} : { x, y };
}

/** Puts networks on one list of patches. A patch that a network does not name has no link in it. */
export function joinByName(given: readonly GivenNetwork[]): Joined {
  const networks = given.map(({ network }) => network);
  if (networks.every(({ patches }) => patches === networks[0].patches)) {
    return { networks, gaps: [] };
  }
  const names = networks.map(({ patches }) => new Set(patches));
  requireOverlap(given, names);
  const patches = orderPatches(networks.flatMap((network) => network.patches));
  requireWithin(patches.length, limits.patches, "patches", given[0].path);
  const placeOf = new Map(patches.map((name, place) => [name, place]));
  const coordinates = coordinatesOf(networks, placeOf);
  return {
    networks: networks.map(({ source, target, weight, directed, patches: own }) => {
      const places = own.map((name) => placeOf.get(name) as number);
      const move = (ends: Int32Array): Int32Array => ends.map((patch) => places[patch]);
      return {
        patches,
        source: move(source),
        target: move(target),
        weight,
        directed,
        ...coordinates,
      };
    }),
    gaps: networks.map((network, index) => {
      const lacking = patches.filter((name) => !names[index].has(name));
      if (lacking.length === 0) return undefined;
      // A misspelt name is one that the others lack in turn.
      const suspects = network.patches.filter((name) => names.some((set) => !set.has(name)));
      return `lacks ${lacking.length} of the ${patches.length} patches, which get no link in it: ${listUnmatched(lacking, suspects)}`;
    }),
  };
}

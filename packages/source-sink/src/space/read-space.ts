import {
  type EdgeList,
  limits,
  type Network,
  type NetworkFile,
  networkFromEdges,
  type Path,
  requireWithin,
  type SetUpContext,
} from "@coexist/core";
import {
  type DistanceNetworkFile,
  isPatchColumn,
  type PatchColumn,
  patchesOfColumn,
  readDistanceNetwork,
  readPatchColumn,
  type Sharing,
} from "@coexist/core/internal";
import type * as z from "zod";
import { type Landscape, landscapeOf } from "./landscape.js";

interface SpaceParams {
  patches?: number;
  network?: EdgeList | NetworkFile | DistanceNetworkFile;
}

/** Each `{ file, column }` in the parameters, with its path. */
function columnsIn(value: unknown, path: Path = []): [Path, PatchColumn][] {
  if (isPatchColumn(value)) return [[path, value]];
  if (typeof value !== "object" || value === null) return [];
  if (Array.isArray(value) && typeof value[0] !== "object") return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    columnsIn(inner, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

/** A copy with another value at the path. */
function replaced<Value>(within: Value, [key, ...rest]: Path, value: unknown): Value {
  const inner = rest.length > 0 ? replaced(Reflect.get(Object(within), key), rest, value) : value;
  return Object.assign(Array.isArray(within) ? [] : {}, within, { [key]: inner });
}

function readNetwork(
  network: NonNullable<SpaceParams["network"]>,
  context: SetUpContext,
): Network | Promise<Network> {
  if ("edges" in network) return networkFromEdges(network, ["network"]);
  return "kind" in network
    ? readDistanceNetwork(network, ["network"], context)
    : context.files.network(network);
}

/** Without a network, the patches are those of a table, all linked. */
async function landscapeOfColumn(
  column: PatchColumn,
  { patches: count }: SpaceParams,
  sharing: Sharing,
  context: SetUpContext,
): Promise<Landscape> {
  const patches = await patchesOfColumn(column, context);
  requireWithin(patches.length, limits.patches, `patches in ${column.file}`);
  const landscape = landscapeOf(count ?? patches.length, undefined, sharing);
  if (landscape.count !== patches.length) return landscape;
  const network = { ...landscape.network(), patches };
  return { ...landscape, network: () => network };
}

/**
 * The landscape of a scenario, and its parameters with a list in the patches' order in place of each
 * `{ file, column }`. `ranges` holds the values that each key may take.
 */
export async function readSpace<Params extends SpaceParams>(
  given: Params,
  ranges: Record<string, z.ZodNumber>,
  sharing: Sharing,
  context: SetUpContext,
): Promise<{ landscape: Landscape; params: Params }> {
  const { network, ...others } = given;
  const columns = columnsIn(others);
  const first = columns.at(0)?.[1];
  const landscape =
    first && !network
      ? await landscapeOfColumn(first, given, sharing, context)
      : landscapeOf(given.patches, network && (await readNetwork(network, context)), sharing);
  const file = network ? ("file" in network ? network.file : undefined) : first?.file;
  let params = given;
  for (const [path, column] of columns) {
    const named = { patches: landscape.network().patches, file };
    const range = ranges[path[path.length - 1]];
    params = replaced(params, path, await readPatchColumn(column, named, range, path, context));
  }
  return { landscape, params };
}

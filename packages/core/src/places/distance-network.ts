import * as z from "zod";
import { networkOptionsShape, tableFileShape } from "../input/files.js";
import { InputError, isInputError, type Path } from "../input/input-error.js";
import type { SetUpContext } from "../model/model.js";
import { BoundedCache } from "../numerics/bounded-cache.js";
import type { Network } from "../space/network.js";
import { linkByLength, linkWithin, requireReach } from "./link-within.js";
import { degreesSchema, placeRoles, readPlaces } from "./read-places.js";

// A column that was chosen as the weight stays chosen when it turns out to hold distances.
const linkRoles = ["source", "target", "distance", "weight"] as const;
const unit = "in the unit of x and y or of the distances, or in km with lat and lon";

export const distanceNetworkSchema = z.strictObject({
  kind: z
    .literal("distance")
    .describe("distance links the patches of a file by how far apart they lie"),
  ...tableFileShape([...placeRoles, ...linkRoles]),
  radius: z.number().min(0).optional().describe(`Greatest length of a link: ${unit}`),
  decay: z
    .number()
    .positive()
    .optional()
    .describe(`Gives a link the weight exp(−distance / decay): ${unit}`),
  distances: z
    .boolean()
    .optional()
    .describe("Whether the file is a matrix or list of distances, and not of coordinates"),
  degrees: degreesSchema,
  ...networkOptionsShape,
});

export type DistanceNetworkFile = z.output<typeof distanceNetworkSchema>;

/** Refuses an option of the other form, which would be passed over. */
function requireOneForm(request: DistanceNetworkFile, path: Path): void {
  const { distances, columns = {}, degrees, directed, layout } = request;
  const role = (distances ? placeRoles : linkRoles).find((name) => columns[name] !== undefined);
  const others = Object.entries(distances ? { degrees } : { directed, layout });
  const key = others.find(([, value]) => value !== undefined)?.[0];
  if (!role && !key) return;
  throw new InputError(
    distances
      ? 'is for coordinates; remove it, or remove "distances"'
      : 'is for a matrix or list of distances; remove it, or add "distances: true"',
    [...path, ...(role ? ["columns", role] : [key as string])],
  );
}

const networks = new BoundedCache<Network>(8);

/** The network of a file of coordinates or of distances. Equal requests give the same object. */
export async function readDistanceNetwork(
  request: DistanceNetworkFile,
  path: Path,
  context: Pick<SetUpContext, "files" | "warn">,
): Promise<Network> {
  requireReach(request, path);
  requireOneForm(request, path);
  const reach = [request.radius ?? Infinity, request.decay ?? Infinity];
  if (request.distances) {
    const { source, target, distance, weight } = request.columns ?? {};
    const columns = request.columns && { source, target, weight: distance ?? weight };
    const lengths = await context.files.network({ ...request, columns });
    return networks.get([lengths, ...reach], 1, () => linkByLength(lengths, request));
  }
  const places = await readPlaces(request, path, context).catch((error: unknown) => {
    if (!isInputError(error) || !error.detail.includes("no columns x and y")) throw error;
    throw new InputError(`${error.detail}; if it holds distances, add "distances: true"`, path);
  });
  return networks.get([places, ...reach], 1, () => linkWithin(places, request, path));
}

import { InputError, limits, parseInput } from "@coexist/core";
import { linkWithin, requireReach } from "@coexist/core/internal";
import * as z from "zod";
import { type Graph, graphOf } from "./networks/graphs.js";

/** The patches that `distanceNetwork` links. */
export interface DistanceNetworkOptions {
  /** All on a plane, or all in degrees of latitude and longitude. */
  patches:
    | readonly { id: string | number; x: number; y: number }[]
    | readonly { id: string | number; lat: number; lon: number }[];
  /** The greatest length of a link: in the unit of x and y, or in great-circle km. */
  radius: number;
  /** Gives a link the weight exp(−distance / decay), in the same unit. Default: no weights. */
  decay?: number;
}

const id = z.union([z.string().min(1), z.number()]);
const onPlane = z.object({ id, x: z.number(), y: z.number() });
const onGlobe = z.object({
  id,
  lat: z.number().min(-90).max(90),
  lon: z.number().min(-180).max(360),
});
const schema = z.strictObject({
  patches: z.array(z.looseObject({})).min(1).max(limits.patches),
  radius: z.number().min(0).optional(),
  decay: z.number().positive().optional(),
});

/** An undirected graph that links every two patches within a radius. Nodes get `x` and `y` to draw by. */
export function distanceNetwork(
  options: DistanceNetworkOptions | (Omit<DistanceNetworkOptions, "radius"> & { decay: number }),
): Graph {
  const { patches, ...reach } = parseInput(schema, options);
  requireReach(reach, []);
  const geographic = !("x" in patches[0]);
  const points = geographic
    ? parseInput(z.array(onGlobe), patches, ["patches"]).map((p) => ({
        id: p.id,
        x: p.lon,
        y: p.lat,
      }))
    : parseInput(z.array(onPlane), patches, ["patches"]);
  const names = new Set<string>();
  points.forEach((point, index) => {
    if (names.add(String(point.id)).size > index) return;
    throw new InputError(`two patches have the id "${point.id}"; rename one`, ["patches", index]);
  });
  const x = Float64Array.from(points, (point) => point.x);
  const y = Float64Array.from(points, (point) => point.y);
  return graphOf(linkWithin({ patches: [...names], x, y, geographic }, reach, []));
}

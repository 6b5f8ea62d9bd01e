import { formsOf, type Schema } from "./schema.js";

export type FileShape = "grid" | "matrix" | "network" | "table";

/** A parameter for which `{ file }` may stand. */
export interface FileSlot {
  key: string;
  shape: FileShape;
}

/** Files that the reader has chosen, by name. */
export type DroppedFiles = Record<string, File>;

/** Whether a file is one that a GIS keeps beside a map. It may be absent, and is never the map. */
export function belongsBesideMap(name: string): boolean {
  return /\.(prj|aux\.xml|msk|tfw|tiff?w|wld|ovr)$/i.test(name);
}

/** Each shape of file is known by an option that none after it has. */
const telltales = { grid: "band", matrix: "transpose", network: "directed", table: "overrides" };

/** One map or network lays out the space. Further ones must fit it, and are left to scenarios. */
export function fileSlots({ properties = {} }: Schema): FileSlot[] {
  const slots = Object.entries(properties).flatMap(([key, schema]) =>
    Object.entries(telltales)
      .filter(([, option]) => formsOf(schema).some((form) => form.properties?.[option]))
      .slice(0, 1)
      .map(([shape]) => ({ key, shape: shape as FileShape })),
  );
  const [, ...further] = slots.filter(({ shape }) => shape === "grid" || shape === "network");
  return slots.filter((slot) => !further.includes(slot));
}

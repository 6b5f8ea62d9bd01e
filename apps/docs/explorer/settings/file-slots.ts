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

/** Each shape of file is known by an option that it alone has. */
const telltales = { grid: "band", matrix: "transpose", network: "directed", table: "overrides" };

export function fileSlots({ properties = {} }: Schema): FileSlot[] {
  return Object.entries(properties).flatMap(([key, schema]) =>
    Object.entries(telltales)
      .filter(([, option]) => formsOf(schema).some((form) => form.properties?.[option]))
      .map(([shape]) => ({ key, shape: shape as FileShape })),
  );
}

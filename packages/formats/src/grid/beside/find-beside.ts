import { isInputError } from "@coexist/core";

/** The files that a GIS keeps beside a map. */
type BesideKind = "auxXml" | "mask" | "worldFile" | "prj";

/** Gives the file of that kind beside a map, if there is one. */
export type LoadBeside = (
  kind: BesideKind,
) => Promise<{ path: string; bytes: Uint8Array } | undefined>;

/** The paths at which each may be, in the order in which they are tried. */
function pathsBeside(file: string): Record<BesideKind, string[]> {
  const unpacked = file.replace(/\.gz$/i, "");
  const stem = unpacked.replace(/\.[^./\\]*$/, "");
  const named = (starts: string[], endings: string[]): string[] => [
    ...new Set(starts.flatMap((start) => endings.map((ending) => `${start}.${ending}`))),
  ];
  return {
    auxXml: named([file, unpacked], ["aux.xml", "AUX.XML"]),
    mask: named([file, unpacked], ["msk", "MSK"]),
    worldFile: named([stem], ["tfw", "TFW", "tifw", "TIFW", "tiffw", "TIFFW", "wld", "WLD"]),
    prj: named([stem, unpacked], ["prj", "PRJ"]),
  };
}

/** A program's own `load` may fail on a path that it did not expect, or give the map itself for any. */
export function besideLoader(
  file: string,
  map: Uint8Array,
  load: (path: string) => Promise<Uint8Array | undefined>,
): LoadBeside {
  return async (kind) => {
    for (const path of pathsBeside(file)[kind]) {
      try {
        const bytes = await load(path);
        const isMap = bytes?.length === map.length && bytes.every((byte, at) => byte === map[at]);
        if (bytes && !isMap) return { path, bytes };
      } catch (error) {
        if (isInputError(error)) throw error;
      }
    }
    return undefined;
  };
}

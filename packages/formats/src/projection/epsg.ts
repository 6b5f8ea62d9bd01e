import { inflateSync, strFromU8, strToU8 } from "fflate";
import { packedEpsgList } from "./epsg-list.generated.js";

const found = new Map<number, string | undefined>();

/** The text of a .prj file for an EPSG code, which is all that most GeoTIFFs say of their projection. */
export function wktOfEpsgCode(code: number): string | undefined {
  if (!found.has(code)) {
    const list = strFromU8(inflateSync(strToU8(atob(packedEpsgList), true)));
    // The copy lets go of the whole list, which a slice of it would keep in memory.
    found.set(code, structuredClone(new RegExp(`\n${code} (.*)`).exec(list)?.[1]));
  }
  return found.get(code);
}

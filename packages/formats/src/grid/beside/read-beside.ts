import { Notes } from "../../reading.js";
import { decodeText } from "../../text/decode-text.js";
import type { GridFacts, StoredGrid } from "../stored-grid.js";
import type { LoadBeside } from "./find-beside.js";
import { readWorldFile } from "./world-file.js";

/**
 * Adds to a grid what the files beside it say. As in GDAL, an .aux.xml file goes before the map's own
 * tags, and those before a world file. One that is not needed is not loaded, and so not recorded.
 */
export async function readBeside(
  grid: StoredGrid,
  { band = 1, isTiff }: { band?: number; isTiff: boolean },
  load: LoadBeside,
  notes: Notes,
): Promise<void> {
  async function addFrom(
    kind: Parameters<LoadBeside>[0],
    read: (text: string) => GridFacts | Promise<GridFacts>,
  ): Promise<void> {
    const found = await load(kind);
    if (!found) return;
    try {
      Object.assign(grid, await read(decodeText(found.bytes, { file: found.path })));
      notes.add(`with ${found.path}`);
    } catch {
      notes.warn(`${found.path} beside it is damaged and was not used; export both again`);
    }
  }

  await addFrom("auxXml", async (xml) => (await import("./aux-xml.js")).readAuxXml(xml, band));
  if (isTiff && !grid.transform) {
    await addFrom("worldFile", (text) => ({ transform: readWorldFile(text) }));
  }
  if (grid.transform && !grid.projection) {
    await addFrom("prj", (text) => (text.trim() ? { projection: { wkt: text.trim() } } : {}));
  }
  const mask = await load("mask");
  if (!mask) return;
  const { applyMaskFile } = await import("../tiff/read-geotiff.js");
  if (await applyMaskFile(grid, mask.bytes, band, new Notes(mask.path))) {
    notes.add(`masked by ${mask.path}`);
  } else
    notes.warn(`${mask.path} beside it is of another size and was not used; export both again`);
}

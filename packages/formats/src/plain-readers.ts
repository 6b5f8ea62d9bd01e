import type { Field, Grid, GridFile, MatrixFile, NamedMatrix } from "@coexist/core";
import type { Network, NetworkFile, Table, TableFile } from "@coexist/core";
import { gridFrom } from "./grid/read-grid.js";
import { withoutGzip } from "./gzip.js";
import { matrixFrom } from "./matrix/read-matrix.js";
import { networkFrom } from "./network/read-network.js";
import { Notes, type Reading } from "./reading.js";
import { tableFrom } from "./table/read-table.js";

/** The options that a scenario gives beside `file`, which here only names the file in messages. */
export type ReadOptions<Request> = Partial<Request> & { onRead?(reading: Reading): void };

async function withNotes<Result>(
  bytes: Uint8Array,
  { file = "the file", onRead }: ReadOptions<{ file: string }>,
  read: (content: Uint8Array, file: string, notes: Notes) => Promise<Result>,
): Promise<Result> {
  const notes = new Notes(file);
  const result = await read(await withoutGzip(bytes, notes), file, notes);
  onRead?.(notes.reading());
  return result;
}

/**
 * Reads ESRI ASCII, GeoTIFF, delimited text or xlsx. The files that a GIS keeps beside a map are given
 * by their bytes: `prj`, `auxXml` (.aux.xml), `mask` (.msk) and `worldFile` (.tfw).
 */
export function readGrid(
  bytes: Uint8Array,
  options: ReadOptions<GridFile> & {
    prj?: Uint8Array;
    auxXml?: Uint8Array;
    mask?: Uint8Array;
    worldFile?: Uint8Array;
  } = {},
): Promise<Grid> {
  return withNotes(bytes, options, (content, file, notes) =>
    gridFrom(content, { ...options, file }, notes, {
      beside: async (kind) => options[kind] && { path: `"${kind}"`, bytes: options[kind] },
      table: () => {
        throw notes.fault('give "classes" as { code: quality }, or read both with createFiles');
      },
    }),
  );
}

/** Reads a square matrix, with or without names, or a long table with one row for each pair. */
export function readMatrix(
  bytes: Uint8Array,
  options: ReadOptions<MatrixFile> = {},
): Promise<NamedMatrix> {
  return withNotes(bytes, options, (content, file, notes) =>
    matrixFrom(content, { ...options, file }, notes),
  );
}

/** Reads an edge list, an adjacency matrix (links lead from row to column), GraphML or GEXF. */
export function readNetwork(
  bytes: Uint8Array,
  options: ReadOptions<NetworkFile> = {},
): Promise<Network> {
  return withNotes(bytes, options, (content, file, notes) =>
    networkFrom(content, { ...options, file }, notes),
  );
}

/** Reads the columns that `fields` asks for from delimited text or xlsx. */
export function readTable(
  bytes: Uint8Array,
  options: ReadOptions<TableFile> & { fields: Record<string, Field> },
): Promise<Table> {
  return withNotes(bytes, options, (content, file, notes) =>
    tableFrom(content, { ...options, file }, options.fields, notes),
  );
}

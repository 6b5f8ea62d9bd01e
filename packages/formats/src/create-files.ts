import type { Field, FileOptions, Files } from "@coexist/core";
import { besideLoader } from "./grid/beside/find-beside.js";
import { gridFrom } from "./grid/read-grid.js";
import { withoutGzip } from "./gzip.js";
import { matrixFrom } from "./matrix/read-matrix.js";
import { networkFrom } from "./network/read-network.js";
import { Notes, type Reading } from "./reading.js";
import { tableFrom } from "./table/read-table.js";

/** Options of `createFiles`. */
export interface FilesOptions {
  /** Told once for each distinct request that was read, and not for one found in `cache`. */
  onRead?(reading: Reading): void;
  /** Receives each finished result. It can be cloned and given to a worker, which then reads nothing. */
  cache?: Map<string, unknown>;
}

const common = ["file", "sheet", "encoding", "delimiter", "decimal", "header"];

/** The options that change what is read. A model's own, such as a radius, must not cause a re-read. */
const optionsOf = {
  grid: [...common, "band", "rescale", "noData", "rowNames", "classes", "layout", "degrees"],
  matrix: [...common, "columns", "where", "transpose", "negate"],
  network: [...common, "columns", "where", "directed", "layout", "distances"],
  table: [...common, "columns", "where"],
};

function inKeyOrder(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return entries.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Core's `Files`, on top of a function that gives a file's bytes, or `undefined` if it is missing. */
export function createFiles(
  load: (path: string) => Promise<Uint8Array | undefined>,
  { onRead, cache = new Map() }: FilesOptions = {},
): Files {
  const underWay = new Map<string, Promise<unknown>>();

  function once<Result>(
    shape: keyof typeof optionsOf,
    request: FileOptions,
    read: (bytes: Uint8Array, notes: Notes) => Promise<Result>,
    fields?: Record<string, Field>,
  ): Promise<Result> {
    const options = optionsOf[shape].map((name) => inKeyOrder(Reflect.get(request, name)));
    const key = JSON.stringify([shape, options, inKeyOrder(fields)]);
    if (cache.has(key)) return Promise.resolve(cache.get(key) as Result);

    async function readAndKeep(): Promise<Result> {
      const notes = new Notes(request.file);
      const bytes = await load(request.file);
      if (!bytes) {
        throw notes.fault("there is no such file; give its path from the scenario file's folder");
      }
      const result = await read(await withoutGzip(bytes, notes), notes);
      cache.set(key, result);
      onRead?.(notes.reading());
      return result;
    }
    const reading = underWay.get(key) ?? readAndKeep().finally(() => underWay.delete(key));
    underWay.set(key, reading);
    return reading as Promise<Result>;
  }

  const table: Files["table"] = (request, fields) =>
    once("table", request, (bytes, notes) => tableFrom(bytes, request, fields, notes), fields);

  return {
    grid: (request) =>
      once("grid", request, (bytes, notes) =>
        gridFrom(bytes, request, notes, { beside: besideLoader(request.file, bytes, load), table }),
      ),
    matrix: (request) =>
      once("matrix", request, (bytes, notes) => matrixFrom(bytes, request, notes)),
    network: (request) =>
      once("network", request, (bytes, notes) => networkFrom(bytes, request, notes)),
    table,
  };
}

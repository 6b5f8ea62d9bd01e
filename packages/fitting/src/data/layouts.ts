import { type ColumnChoice, type Field, InputError, listNames, type Table } from "@coexist/core";
import type { FitScenario } from "../schema.js";
import type { Plant, Warn } from "./plant.js";

type Neighbours = FitScenario["neighbours"];

/** Stands for the focal plant's own species under `neighbours`. */
const SELF = "self";

/** How a table says who the neighbours are. */
export interface Layout {
  fields: Record<string, Field>;
  columns: ColumnChoice;
  /** Returns what gives the neighbours of a row. A count that is missing is NaN. */
  reader(table: Table, warn: Warn): (row: number, focal: string) => Plant["neighbours"];
}

function sources(given: Neighbours = []): { name: string; source: string | number }[] {
  if (Array.isArray(given)) return [...new Set(given)].map((name) => ({ name, source: name }));
  return Object.entries(given).flatMap(([name, own]) =>
    [own].flat().map((source) => ({ name, source })),
  );
}

export const neighbourField: Field = { type: "text", aliases: ["neighbor"] };

/** One column names the neighbour and one counts it. Here `neighbours` can only rename. */
export function longLayout(file: string, given: Neighbours): Layout {
  if (Array.isArray(given)) {
    throw new InputError(
      `lists columns, but ${file} names each plant's neighbour in one column; choose rows with "where", or rename as in { self: conspecific }`,
      ["data", "neighbours"],
    );
  }
  const renamed = new Map(sources(given).map(({ name, source }) => [String(source), name]));
  return {
    fields: {
      neighbour: { ...neighbourField, required: true },
      density: { type: "number", required: true },
    },
    columns: {},
    reader({ text: { neighbour = [] }, numbers: { density = [] }, lines }, warn) {
      const unused = [...renamed.keys()].filter((source) => !neighbour.includes(source));
      if (unused.length > 0)
        warn(
          `${file}: no plant has the neighbour ${listNames(unused)}, which "neighbours" renames`,
        );
      const doubtful = lines.filter((_, row) => neighbour[row] === "" && density[row] > 0);
      if (doubtful.length > 0) {
        warn(
          `${file}, line ${doubtful[0]}: a density without a neighbour; such rows (${doubtful.length}) count as plants grown alone`,
        );
      }
      return (row, focal) => {
        const name = renamed.get(neighbour[row]) ?? neighbour[row];
        if (name === "" || density[row] === 0) return [];
        return [[name === SELF ? focal : name, density[row]]];
      };
    },
  };
}

/** A column for each neighbour: those that `given` chooses, or else those named like a `focal`. */
export function wideLayout(file: string, given: Neighbours, focals: readonly string[]): Layout {
  const wanted = sources(given ?? [...focals]).map(({ name, source }) => ({
    name,
    source,
    role: `count of ${source}`,
  }));
  const twice = wanted.find(({ role }, k) => wanted.findIndex((other) => other.role === role) < k);
  if (twice)
    throw new InputError(`uses the column ${twice.source} twice; keep one`, ["data", "neighbours"]);
  const fields = wanted.map(({ role, source }) => [
    role,
    { type: "number", aliases: [`${source}`] },
  ]);
  return {
    fields: Object.fromEntries(fields) as Layout["fields"],
    columns: Object.fromEntries(given ? wanted.map(({ role, source }) => [role, source]) : []),
    reader({ numbers }, warn) {
      const found = wanted.flatMap(({ name, role }) =>
        numbers[role] ? [{ name, counts: numbers[role] }] : [],
      );
      if (found.length === 0) {
        throw new InputError(
          `${file} has no column named like a focal species (${listNames(focals)}); list the columns that count neighbours under "neighbours", or, if one column names the neighbour, choose it with "columns: { neighbour: NAME, density: NAME }"`,
          ["data"],
        );
      }
      const lacking = wanted.filter(({ role }) => !numbers[role]).map(({ name }) => name);
      if (lacking.length > 0)
        warn(`${file} has no column for ${listNames(lacking)} as a neighbour; see "neighbours"`);
      const hasSelf = found.some(({ name }) => name === SELF);
      return (row, focal) => {
        const present: Plant["neighbours"] = [];
        for (const { name, counts } of found) {
          if (counts[row] === 0 || (hasSelf && name === focal)) continue;
          present.push([name === SELF ? focal : name, counts[row]]);
        }
        return present;
      };
    },
  };
}

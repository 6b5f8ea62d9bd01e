import { type Field, listNames, type NetworkFile } from "@coexist/core";
import { quoted } from "../reading.js";
import { isCounting, isNumeral, isWord } from "../sheet/cell.js";
import type { Columns } from "../table/header.js";
import { type Roles, spareColumns } from "../table/roles.js";

export const linkFields: Record<string, Field> = {
  source: { type: "text", required: true, aliases: ["from", "origin"] },
  target: { type: "text", required: true, aliases: ["to", "sink", "destination"] },
  weight: { type: "number", aliases: ["weights", "probability", "prob", "strength", "flow"] },
};

/** Columns that hold numbers but, taken as weights, would favour the wrong links. */
const notAWeight = /dist|length|cost|resist|^(km|m|d|id|year|time|date|type)$/i;

/** Without names that say otherwise, the columns are source, target and weight, in that order. */
export function fillRolesByPlace(columns: Columns, roles: Roles, options: NetworkFile): void {
  const { block, hasHeader, names } = columns;
  const body = block.sample.slice(Number(hasHeader));
  const spare = spareColumns(columns, roles);
  const lacking = ["source", "target"].filter((role) => !roles.has(role));
  const firstIsRowNumber = body.length > 1 && isCounting(body.map(({ cells }) => cells[0]));
  if (lacking.length === 2 && names.length === 3 && spare.length === 3 && firstIsRowNumber) {
    const sameKind = body.every(({ cells }) => isWord(cells[1] ?? "") && isWord(cells[2] ?? ""));
    if (sameKind || /^(id|x|n|no|link|edge|index)$/i.test(names[0])) spare.shift();
  }
  if (spare.length >= lacking.length && (spare.length <= 3 || lacking.length === 0)) {
    for (const role of lacking) roles.set(role, spare.shift() as number);
  }
  if (roles.has("weight") || roles.size < 2) return;
  const numeric = spare.filter((column) =>
    body.some(({ cells }) => isNumeral(cells[column] ?? "")),
  );
  if (numeric.length === 0) {
    if (hasHeader || options.columns || spare.length === 0) return;
    throw block.notes.fault(
      'has a third column that holds no weights; give one link to a row, with quotes around names that hold spaces, or add "columns: { source: 1, target: 2 }"',
    );
  }
  const [name] = numeric.map((column) => names[column]);
  const endsChosen = hasHeader && options.columns?.source && options.columns.target;
  const followsEnds = numeric[0] > Math.max(...roles.values());
  if (numeric.length === 1 && followsEnds && !endsChosen && !notAWeight.test(name)) {
    roles.set("weight", numeric[0]);
    if (/^(|[VX]?\d|value|freq|w|p)$/i.test(name)) return;
    block.notes.warn(
      `column ${quoted(name)} was taken as the weight; name source and target under "columns" to leave it out, or weight to keep it`,
    );
  } else if (!endsChosen) {
    const unused = listNames(numeric.map((column) => names[column] || String(column + 1)));
    block.notes.warn(
      `links have no weights; to take them from column ${unused}, add "columns: { weight: ... }"`,
    );
  }
}

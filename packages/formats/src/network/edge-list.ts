import { type Field, listNames, type Network, type NetworkFile } from "@coexist/core";
import { quoted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { isCounting, isMissing, isNumeral, isWord, nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { extentOf } from "../sheet/sheet.js";
import { type Columns, findColumns } from "../table/header.js";
import { columnLabel, findRoles, requireRoles, type Roles, spareColumns } from "../table/roles.js";
import { tableRows } from "../table/table-rows.js";
import { LinkList } from "./link-list.js";

export const linkFields: Record<string, Field> = {
  source: { type: "text", required: true, aliases: ["from", "origin"] },
  target: { type: "text", required: true, aliases: ["to", "sink", "destination"] },
  weight: { type: "number", aliases: ["weights", "probability", "prob", "strength", "flow"] },
};

/** Columns that hold numbers but, taken as weights, would favour the wrong links. */
const notAWeight = /dist|length|cost|resist|^(km|m|d|id|year|time|date|type)$/i;

/** Without names that say otherwise, the columns are source, target and weight, in that order. */
function fillRolesByPlace(columns: Columns, roles: Roles, options: NetworkFile): void {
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
  if (numeric.length === 0) return;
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

export function networkFromEdgeList(block: Block, options: NetworkFile): Network {
  const { notes } = block;
  notes.add("edge list");
  const columns = findColumns(block);
  // Weights may be given for only some links.
  const widest = Math.max(...block.sample.map(extentOf));
  if (!columns.hasHeader && columns.names.length < 3 && widest <= 3) {
    while (columns.names.length < widest) columns.names.push("");
  }
  const roles = findRoles(columns, linkFields, options.columns);
  fillRolesByPlace(columns, roles, options);
  requireRoles(columns, linkFields, roles);
  const [sourceAt = 0, targetAt = 0, weightAt] = Object.keys(linkFields).map((role) =>
    roles.get(role),
  );
  if (sourceAt === targetAt)
    throw notes.fault('source and target are one column; correct "columns"');

  const links = new LinkList(notes);
  const read = numberReader(block);
  const label = weightAt === undefined ? "" : columnLabel(columns, weightAt);
  let [firstLone, firstUnweighted, weighted] = [0, 0, false];
  for (const { cells, line } of tableRows(columns, options.where, 2)) {
    const [from, to] = [nameOf(cells[sourceAt]), nameOf(cells[targetAt])];
    const cell = weightAt === undefined ? "" : (cells[weightAt] ?? "");
    if (from === "" || (to === "" && !isMissing(cell))) {
      throw notes.fault("one end of the link is missing; fill it in or remove the row", line);
    }
    const source = links.patch(from, line);
    if (to === "") {
      firstLone ||= line;
      continue;
    }
    const weight = cell === "" ? 1 : read(cell, line, label);
    if (Number.isNaN(weight)) {
      throw notes.fault(`the weight is ${quoted(cell)}; give a number or remove the link`, line);
    }
    if (cell === "") firstUnweighted ||= line;
    else weighted = true;
    links.link(source, links.patch(to, line), weight, line);
  }
  if (firstLone) notes.warn("a row without a target adds its patch, but no link", firstLone);
  if (weighted && firstUnweighted)
    notes.warn("links without a weight have weight 1", firstUnweighted);
  return links.toNetwork(options.directed ?? false);
}

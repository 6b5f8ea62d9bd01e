import type { Network, NetworkFile } from "@coexist/core";
import { quoted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { isMissing, nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { extentOf } from "../sheet/sheet.js";
import { type Columns, findColumns } from "../table/header.js";
import { columnLabel, findRoles, requireRoles } from "../table/roles.js";
import { tableRows } from "../table/table-rows.js";
import { fillRolesByPlace, linkFields } from "./link-columns.js";
import { LinkList } from "./link-list.js";

/** Gephi's tables say in a column "Type" whether each link is directed. */
function statesDirected(columns: Columns, { where }: NetworkFile): boolean {
  const column = columns.names.findIndex((name) => /^type$/i.test(name));
  if (column < 0) return false;
  const types = new Set<string>();
  for (const { cells, line } of tableRows(columns, where, 2)) {
    types.add(cells[column]?.toLowerCase());
    if (!types.has("directed") || !types.has("undirected")) continue;
    throw columns.block.notes.fault(
      'mixes directed and undirected links; choose with "directed"',
      line,
    );
  }
  return types.has("directed");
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
  return links.toNetwork(options.directed ?? statesDirected(columns, options));
}

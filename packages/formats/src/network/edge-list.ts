import type { Network, NetworkFile } from "@coexist/core";
import { type Notes, quoted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { isMissing, nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { extentOf } from "../sheet/sheet.js";
import { findColumns } from "../table/header.js";
import { columnLabel, findRoles, requireRoles, spareColumns } from "../table/roles.js";
import { tableRows } from "../table/table-rows.js";
import { isEndless } from "./like-distances.js";
import { fillRolesByPlace, linkFields, warnOfLinkColumns } from "./link-columns.js";
import { LinkList } from "./link-list.js";

/** Gephi's tables say in a column "Type" whether each link is directed. */
function statesDirected(types: ReadonlySet<string>, notes: Notes): boolean {
  if (!types.has("directed") || !types.has("undirected")) return types.has("directed");
  throw notes.fault(
    'mixes directed and undirected links; choose with "directed": true keeps each as it is, and false makes all lead both ways',
  );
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
  const fields = linkFields(options);
  const roles = findRoles(columns, fields, options.columns);
  fillRolesByPlace(columns, roles, options);
  requireRoles(columns, fields, roles);
  const [sourceAt = 0, targetAt = 0, weightAt] = Object.keys(fields).map((role) => roles.get(role));
  if (sourceAt === targetAt)
    throw notes.fault('source and target are one column; correct "columns"');
  if (options.distances && weightAt === undefined) {
    throw notes.fault(
      'has no column that is plainly the distance; choose with "columns: { distance: NAME }"',
      block.sample[0].line,
    );
  }
  warnOfLinkColumns(columns, roles, options);

  const orFilter = spareColumns(columns, roles).length > 0 ? ', or choose rows with "where"' : "";
  const links = new LinkList(notes, options, orFilter);
  const typeAt = columns.names.findIndex((name) => /^type$/i.test(name));
  const types = new Set<string>();
  const waysBack: Parameters<LinkList["link"]>[] = [];
  const read = numberReader(block);
  const label = weightAt === undefined ? "" : columnLabel(columns, weightAt);
  let firstLone = 0;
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
    const target = links.patch(to, line);
    if (options.distances && isEndless(cell)) continue;
    const weight = cell === "" ? undefined : read(cell, line, label);
    if (Number.isNaN(weight) && !options.distances) {
      throw notes.fault(`the weight is ${quoted(cell)}; give a number or remove the link`, line);
    }
    links.link(source, target, weight, line);
    const type = cells[typeAt]?.toLowerCase();
    if (type === "directed" || type === "undirected") types.add(type);
    if (type === "undirected" && source !== target) waysBack.push([target, source, weight, line]);
  }
  if (options.directed && types.has("directed")) for (const link of waysBack) links.link(...link);
  if (firstLone) notes.warn("a row without a target adds its patch, but no link", firstLone);
  return links.toNetwork(options.directed ?? statesDirected(types, notes), label);
}

import type { Network, NetworkFile } from "@coexist/core";
import type { Notes } from "../reading.js";
import { isNumeral, isWhole, nameOf } from "../sheet/cell.js";
import { LinkList } from "./link-list.js";

const hubLine = /^#\s+(\S+)$/;
const neighbourLine = /^([^\s#]+)(?:\s+([+-]?[\d.]+(?:e[+-]?\d+)?))?$/i;

/** Whether lines of "# name" begin lists of neighbours, as igraph's LGL has them, and are no comments. */
export function isLgl(text: string, file: string): boolean {
  if (!/^\s*#/.test(text)) return false;
  const lines = text
    .slice(0, 100_000)
    .split("\n")
    .map((line) => line.trim());
  const filled = (text.length > 100_000 ? lines.slice(0, -1) : lines).filter(Boolean);
  if (!filled.every((line) => hubLine.test(line) || neighbourLine.test(line))) return false;
  if (/\.lgl(\.gz)?$/i.test(file)) return true;
  const hubs = filled.flatMap((line) => hubLine.exec(line)?.[1] ?? []);
  const rows = filled.filter((line) => !hubLine.test(line)).map((line) => line.split(/\s+/));
  if (rows.length === 0 || rows.some(([name]) => /[,;|]/.test(name))) return false;
  const neighbours = new Set(rows.map(([name]) => name));
  return (
    rows.every((cells) => cells.length === 1) ||
    rows.some(([, weight]) => weight && !isWhole(weight) && Number(weight) < 1) ||
    hubs.every(isNumeral) ||
    hubs.some((hub) => neighbours.has(hub)) ||
    !rows.some(([name]) => isNumeral(name))
  );
}

/** Each "# name" is followed by its neighbours, one to a line, with or without a weight. */
export function networkFromLgl(text: string, options: NetworkFile, notes: Notes): Network {
  notes.add("LGL");
  if (options.where ?? options.columns) {
    throw notes.fault(
      'is LGL, which has no columns; remove "columns" and "where", or add "layout: edges"',
    );
  }
  const links = new LinkList(notes, options);
  let hub = 0;
  text.split("\n").forEach((whole, at) => {
    const [content, line] = [whole.trim(), at + 1];
    if (content === "") return;
    const [, name, weight] = hubLine.exec(content) ?? neighbourLine.exec(content) ?? [];
    if (!name || Number.isNaN(Number(weight ?? 1)) || Number(weight) === Infinity) {
      throw notes.fault('is neither "# name" nor a neighbour and its weight; correct it', line);
    }
    const patch = links.patch(nameOf(name) || name, line);
    if (hubLine.test(content)) hub = patch;
    else links.link(hub, patch, weight === undefined ? undefined : Number(weight), line);
  });
  return links.toNetwork(options.directed ?? false);
}

import type { Field, NetworkFile } from "@coexist/core";
import { quoted } from "../reading.js";
import { isCounting, isNumeral, isWord } from "../sheet/cell.js";
import { mentions, wordsOf } from "../table/header-words.js";
import type { Columns } from "../table/header.js";
import { isDeclined, type Roles, spareColumns } from "../table/roles.js";
import { warnOfUnusedColumns } from "../table/unused-columns.js";
import { asDistances, namesDistance } from "./like-distances.js";

const ends: Record<string, Field> = {
  source: { type: "text", required: true, aliases: ["from", "origin"] },
  target: { type: "text", required: true, aliases: ["to", "sink", "destination"] },
};

const weight: Field = {
  type: "number",
  aliases: ["weights", "probability", "prob", "strength", "flow"],
  fallback: {
    effect: "links have no weights",
    words: ["value", "prob", "rate", "flux", "flow", "conn", "freq", "count", "w", "p"],
    content: "amounts",
  },
};

const length: Field = { type: "number", aliases: ["distance", "dist", "length", "km", "cost"] };

export function linkFields({ distances }: NetworkFile): Record<string, Field> {
  return { ...ends, weight: distances ? length : weight };
}

/** Numbers that only say which link it is, or where or when it was seen. */
export function isLabel(name: string): boolean {
  const label = /^(f?id|index|year|month|time|date|type|directed|[xy]|lat|lon|latitude|longitude)$/;
  return !/^X\d$/.test(name) && wordsOf(name).some((word) => label.test(word));
}

const isDistance = (name: string): boolean => namesDistance(name) || /^[md]$/i.test(name);

function fillEnds(columns: Columns, roles: Roles): number[] {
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
  return spare;
}

/** Without names that say otherwise, the columns are source, target and weight, in that order. */
export function fillRolesByPlace(columns: Columns, roles: Roles, options: NetworkFile): void {
  const { block, hasHeader, names } = columns;
  const spare = fillEnds(columns, roles);
  if (roles.has("weight") || roles.size < 2 || isDeclined(options.columns?.weight)) return;
  const body = block.sample.slice(Number(hasHeader));
  const numeric = spare.filter((at) => body.some(({ cells }) => isNumeral(cells[at] ?? "")));
  if (options.distances) {
    const named = numeric.filter((column) => isDistance(names[column]));
    const found = named.length > 0 ? named : numeric.filter((column) => !isLabel(names[column]));
    if (found.length === 1) roles.set("weight", found[0]);
    return;
  }
  if (numeric.length === 0) {
    if (hasHeader || options.columns || spare.length === 0) return;
    throw block.notes.fault(
      'has a third column that holds no weights; give one link to a row, with quotes around names that hold spaces, or add "columns: { source: 1, target: 2 }"',
    );
  }
  const name = names[numeric[0]];
  const endsChosen = hasHeader && options.columns?.source && options.columns.target;
  const followsEnds = numeric[0] > Math.max(...roles.values());
  const isOther = /dist|length|cost|resist|^directed$|^(km|m|d|id|year|time|date|type)$/i.test(
    name,
  );
  if (numeric.length > 1 || !followsEnds || endsChosen || isOther) return;
  roles.set("weight", numeric[0]);
  if (/^(|[VX]?\d|value|freq|w|p)$/i.test(name)) return;
  block.notes.warn(
    `column ${quoted(name)} was taken as the weight; add columns: { weight: ${JSON.stringify(name)} } to keep it, or columns: { weight: none } to leave it out`,
  );
}

/** Warns of columns that would change the links: weights, distances and a direction. */
export function warnOfLinkColumns(columns: Columns, roles: Roles, options: NetworkFile): void {
  const { names, block } = columns;
  const isOther = (name: string): boolean => isLabel(name) || isDistance(name);
  warnOfUnusedColumns(columns, linkFields(options), roles, options, isOther);
  const spare = spareColumns(columns, roles).map((column) => names[column]);
  const axes = names.filter((name) => /^(x|y|lat|latitude|lon|lng|long|longitude)$/i.test(name));
  const endsAreAxes = ["source", "target"].some((role) =>
    axes.includes(names[roles.get(role) ?? -1]),
  );
  if (names.length > 2 && axes.length > 1 && endsAreAxes && !options.columns?.target) {
    block.notes.warnOfGuess(
      'looks like a table of coordinates, but was read as a list of links; to link its patches, add "kind: distance" and a "radius" or a "decay"; if it is links, name source and target under "columns"',
    );
  }
  const direction = spare.find((name) => mentions(name, ["direct", "oneway", "undirected"]));
  if (direction && options.directed === undefined) {
    block.notes.warn(
      `column ${quoted(direction)} is not used; add "directed: true" if links lead from source to target only, or "directed: false" if they lead both ways`,
    );
  }
  const distance = spare.find(isDistance);
  const isSettled = roles.has("weight") || isDeclined(options.columns?.weight);
  if (!distance || isSettled || options.distances !== undefined) return;
  block.notes.warn(
    `column ${quoted(distance)} is not used, so links have no weights; to link by these distances, ${asDistances}; if not, columns: { weight: none }`,
  );
}

import { type Document, isScalar, type ParsedNode, type Scalar, visit } from "yaml";
import { requireModestSize } from "./modest-size.js";

/** Keys whose value, or each item of whose list, is the name of a column, a sheet or a file. */
const LABELS = ["file", "sheet", "column", "by", "neighbours"];
/** Keys under which the user's own keys each have a column's name as their value. */
const LABEL_MAPS = ["columns", "neighbours"];

/** A key as it was typed, so that 1.10 is not 1.1. */
function textOf({ value, source }: Scalar): unknown {
  return ["number", "boolean"].includes(typeof value) || value === null ? (source ?? value) : value;
}

/** For the parser's `uniqueKeys`. */
export function isSameKey(a: ParsedNode, b: ParsedNode): boolean {
  return a === b || (isScalar(a) && isScalar(b) && textOf(a) === textOf(b));
}

/** Whether a name stands at the end of these keys and list positions, and YAML's reading loses it. */
function needsText(value: unknown, typed: string, path: (string | number)[]): boolean {
  if (/^(|~|null)$/.test(typed)) return false;
  // A swept path, such as species.where.plot, is several keys in one.
  const keys = path.flatMap((key, at) =>
    typeof key === "number" ? [] : path[at - 1] === "where" ? [key] : key.split("."),
  );
  const [parent, key] = [keys.at(-2) ?? "", keys.at(-1) ?? ""];
  const isRespelt = typeof value !== "number" || String(value) !== typed;
  // Tables take 7.0 and 1e+05 for whole numbers that R or pandas has spelt so.
  const isWhole = /^[1-9]\d*(\.0+|(\.\d+)?e\+\d\d)$|^0\.0+$/.test(typed) && Number.isInteger(value);
  if (parent === "where") return isRespelt && !isWhole && typeof value !== "boolean";
  if (key === "edges") return isRespelt && !isWhole && Number(path.at(-1)) < 2;
  if (key === "name") return isRespelt;
  if (key === "file") return true;
  const isLabel = LABELS.includes(key) || LABEL_MAPS.includes(parent);
  return isLabel && typeof value === "number" && (isRespelt || !Number.isInteger(value));
}

function restore(value: unknown, typed: unknown, path: (string | number)[]): unknown {
  if (Array.isArray(value)) {
    return value.map((item, at) => restore(item, (typed as unknown[])[at], [...path, at]));
  }
  if (typeof value === "object" && value && Object.getPrototypeOf(value) === Object.prototype) {
    const entries = Object.entries(value).map(([key, inner]) => [
      key,
      restore(inner, Reflect.get(typed as object, key), [...path, key]),
    ]);
    return Object.fromEntries(entries);
  }
  return typeof typed === "string" && typed !== value && needsText(value, typed, path)
    ? typed
    : value;
}

/**
 * The values of a document, with keys and names as they were typed: YAML would make 1 of 001.
 * `path` leads to the document's place.
 */
export function valuesWithNames(document: Document, path: string[] = []): unknown {
  const scalars: Scalar[] = [];
  visit(document, {
    Scalar(role, node) {
      if (role === "key") node.value = textOf(node);
      else if (textOf(node) !== node.value) scalars.push(node);
    },
  });
  const value: unknown = document.toJS({ maxAliasCount: 10_000 });
  requireModestSize(value);
  // Reading it twice lets one anchor serve as a number in one place and as a name in another.
  for (const scalar of scalars) scalar.value = textOf(scalar);
  return restore(value, document.toJS({ maxAliasCount: 10_000 }), path);
}

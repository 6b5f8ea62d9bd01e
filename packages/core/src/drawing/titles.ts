import { formatEstimate } from "../figures/estimate.js";

const isPosition = (part: string): boolean => /^\d+$/.test(part);
const speciesIn = (part: string): string => (isPosition(part) ? `species ${part}` : part);

/** The schemas spell their keys out, so a key only needs its spaces back. */
export const keyInWords = (key: string): string =>
  key === "moransI"
    ? "Moran's I"
    : key.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`);

/** A path into `params` as it stands within a sentence: "B's seed survival", "treatment". */
export function pathInWords(path: string): string {
  const [, column] = /(?:^|\.)where\.(.+)/s.exec(path) ?? [];
  if (column) return column.replaceAll("_", " ");
  const [first, ...rest] = path.replace(/\.file$/, "").split(".");
  const words = (parts: string[]): string => parts.map(keyInWords).join(" ");
  if (first === "species" && rest.length > 1)
    return rest[0] === "*"
      ? words(rest.slice(1))
      : `${speciesIn(rest[0])}'s ${words(rest.slice(1))}`;
  const patch =
    rest.length > 2 && rest.slice(0, 3).every(isPosition) ? ` in patch ${rest.shift()}` : "";
  if (first !== "competition" || rest.length < 2 || rest[0] === "columns")
    return words([first, ...rest]);
  const [affected, acting, ...part] = rest;
  const effect = `effect of ${speciesIn(acting)} on ${affected === acting ? "itself" : speciesIn(affected)}${patch}`;
  return part.length > 0 ? `${words(part)} of the ${effect}` : effect;
}

/** For the start of a title. A species' name stays as it was typed. */
export const capitalized = (words: string): string =>
  /^\S+'s /.test(words) ? words : words.replace(/^./, (letter) => letter.toUpperCase());

/** These say what a value is, so their key need not be shown. */
const SPEAK_ALONE = ["kind", "distribution", "file", "name"];
/** These say how to read a file, and nothing of what it holds. */
const DIALECT = ["delimiter", "decimal", "encoding", "header", "layout", "rowNames"];

function partInWords(value: unknown): string {
  if (typeof value === "number") return formatEstimate(value, 4);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value))
    return value.map(partInWords).join(value.some(Array.isArray) ? "; " : ", ");
  return Object.entries(value)
    .filter(([key]) => !("file" in value && DIALECT.includes(key)))
    .map(([key, part]) =>
      SPEAK_ALONE.includes(key) ? partInWords(part) : `${keyInWords(key)} ${partInWords(part)}`,
    )
    .join(", ");
}

/** A swept value. An object, which its column holds as JSON, becomes "gamma, mean 5.5, variance 6". */
export function valueLabel(value: number | string | boolean): number | string {
  if (typeof value === "number") return value;
  try {
    return /^[{[]/.test(String(value)) ? partInWords(JSON.parse(String(value))) : String(value);
  } catch {
    return String(value);
  }
}

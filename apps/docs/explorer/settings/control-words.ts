import type { Path } from "@coexist/core";
import { capitalized, pathInWords } from "@coexist/core/internal";

/** Keys that say too little alone. */
const FULLER: Record<string, string> = {
  min: "lowest",
  max: "highest",
  initial: "initial abundance",
  individuals: "whole individuals",
  shared: "one shared network",
};

const MATRICES = ["competition", "tournament"];

function inWords(keys: Path, names: string[]): string {
  const last = keys.at(-1);
  if (keys[0] === "years" && keys[1] === "vary") {
    const kind = typeof keys[3] === "number" ? ` in years of kind ${keys[3] + 1}` : "";
    return pathInWords(String(keys[2])) + kind;
  }
  if (typeof last === "number" && !MATRICES.includes(String(keys[0]))) {
    const place = keys.includes("rescale") ? "end" : "in patch";
    return `${inWords(keys.slice(0, -1), names)} ${place} ${last + 1}`;
  }
  const parts = keys.map((key, at) =>
    typeof key === "number" ? key + 1 : at === keys.length - 1 ? (FULLER[key] ?? key) : key,
  );
  return pathInWords(parts.join(".")).replace(
    /species (\d+)/g,
    (words, position: string) => names[Number(position) - 1] || words,
  );
}

/** What a control is called: alone, and under the heading of its species or of its first key. */
export function controlWords(keys: Path, names: string[]): { title: string; label: string } {
  const title = capitalized(inWords(keys, names));
  const heading = keys[0] === "species" && typeof keys[1] === "number" ? 2 : 1;
  const needsHeading = typeof keys[heading] !== "string" || keys[heading] === "vary";
  return { title, label: needsHeading ? title : capitalized(inWords(keys.slice(heading), names)) };
}

/** A description without the ways to write the value in a scenario, which a control does not need. */
export function hintFrom(description?: string): string | undefined {
  return description?.replace(/(, as \{|: (?=.*(\{|a file|a number|a distribution))).*/, "");
}

/** A number as it was typed, or to three digits if it was computed. */
export function valueInWords(value?: number | string | boolean): string | undefined {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value;
  const isShort = Number.isInteger(value) || Number(value.toPrecision(6)) === value;
  return String(isShort ? value : Number(value.toPrecision(3)));
}

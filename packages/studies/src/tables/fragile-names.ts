import { listNames, type Scenario } from "@coexist/core";

/** What pandas' read_csv takes for a missing value, in quotes too. R's read.csv does so with NA. */
const MISSING =
  /^(NA|N\/A|n\/a|<NA>|#NA|#N\/A( N\/A)?|NULL|null|None|-?NaN|-?nan|-?1\.#(IND|QNAN))$/;
const LOGICAL = /^(T|F|TRUE|FALSE|True|False|true|false)$/;
const NUMERIC = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|0x[\da-f]+|inf(inity)?)$/i;

/** What R or pandas makes of each name. They convert a column only if all of it is of one kind. */
function readBack(names: readonly string[]): readonly string[] {
  if (names.every((name) => LOGICAL.test(name))) {
    return names.map((name) => (/^t/i.test(name) ? "TRUE" : "FALSE"));
  }
  if (!names.every((name) => NUMERIC.test(name))) return names;
  return names.map((name) => String(Number(name)).replace(/^(NaN|-?Infinity)$/, name));
}

/**
 * A warning if R or pandas, with no options, would lose, merge or change names in a column of our
 * tables. With `spellingMatters` false, 0.50 may come back as 0.5.
 */
export function fragileNames(
  column: string,
  given: readonly string[],
  spellingMatters: boolean = true,
): string | undefined {
  const all = [...new Set(given)];
  const lost = all.filter((name) => MISSING.test(name));
  const names = all.filter((name) => !MISSING.test(name));
  const back = readBack(names);
  const firsts = new Map(back.map((read, at): [string, number] => [read, at]).reverse());
  const twin = back.findIndex((read, at) => firsts.get(read) !== at);
  const changed = spellingMatters ? names.findIndex((name, at) => name !== back[at]) : -1;
  const harm = [
    lost.length > 0 && `read ${listNames(lost)} as missing`,
    twin >= 0 && `merge "${names[firsts.get(back[twin]) ?? 0]}" with "${names[twin]}"`,
    twin < 0 && changed >= 0 && `turn "${names[changed]}" into ${back[changed]}`,
  ].filter(Boolean);
  if (harm.length === 0) return undefined;
  const name = JSON.stringify(column);
  // No option of read.csv keeps the name NA and still reads NA among the numbers as missing.
  const fix = all.includes("NA")
    ? "use another name"
    : `use other names, or give read.csv colClasses = c(${name} = "character") and read_csv converters={${name}: str}`;
  return `in the column ${name} of the tables, R or pandas would ${harm.join(" and ")}; ${fix}`;
}

/** The warnings for a study's species, and for the names that it sweeps. */
export function fragileNamesOf({ sweep = {} }: Scenario, species: readonly string[]): string[] {
  const ofSweep = Object.entries(sweep).map(([path, values]) =>
    Array.isArray(values) && values.some((value) => typeof value === "string")
      ? fragileNames(path, values.map(String), false)
      : undefined,
  );
  return [fragileNames("species", species), ...ofSweep].filter((it) => it !== undefined);
}

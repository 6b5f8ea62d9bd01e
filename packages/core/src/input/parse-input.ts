import type * as z from "zod";
import { InputError, type Path } from "./input-error.js";
import { listNames, suggestName } from "./nearest-name.js";
import { reportAllBranches } from "./report-all-branches.js";

type Issue = z.core.$ZodIssue;

const typeNames: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a set of keys",
  record: "a set of keys",
};

/** The fix for each kind of fault. A schema's own message takes precedence. */
function defaultFix(issue: z.core.$ZodRawIssue): string | undefined {
  const items = issue.origin === "array" ? " items" : issue.origin === "string" ? " letters" : "";
  switch (issue.code) {
    case "invalid_type":
      return `give ${typeNames[issue.expected] ?? issue.expected}`;
    case "too_big":
      return `use ${issue.inclusive === false ? "less than" : "at most"} ${issue.maximum}${items}`;
    case "too_small":
      return `use ${issue.inclusive === false ? "more than" : "at least"} ${issue.minimum}${items}`;
    case "invalid_value":
      return suggestName(String(issue.input), issue.values.map(String));
    case "unrecognized_keys":
      return suggestName(issue.keys[0], Object.keys((issue.inst as z.ZodObject).shape));
    case "invalid_union": {
      if (!issue.discriminator || !issue.inst) return undefined;
      const known = [...((issue.inst as z.ZodType)._zod.propValues?.[issue.discriminator] ?? [])];
      const given = (issue.input as Record<string, unknown>)[issue.discriminator];
      return suggestName(String(given), known.filter(Boolean).map(String));
    }
    default:
      return undefined;
  }
}

/** How badly a branch of a union fits: the wrong type is worst, then the wrong kind or keys. */
function misfit(issues: readonly Issue[]): number {
  let total = 0;
  for (const issue of issues) {
    const here = issue.path.length === 0;
    if (here && issue.code === "invalid_type") return Infinity;
    if (here && issue.code === "invalid_union" && issue.errors.length > 0) {
      total += Math.min(...issue.errors.map(misfit));
    } else if (issue.code === "unrecognized_keys") total += here ? 10 * issue.keys.length : 1;
    else if (issue.path.length === 1 && issue.input === undefined) total += 10;
    else if (issue.code === "invalid_union" && issue.discriminator && issue.path.length === 1) {
      total += issue.discriminator in (issue.input as object) ? 1 : 1000;
    } else total += 1 / issues.length;
  }
  return total;
}

function expectedTypes(issues: readonly Issue[]): string[] {
  return issues.flatMap((issue) => {
    if (issue.code === "invalid_union") return issue.errors.flatMap(expectedTypes);
    return issue.code === "invalid_type" ? [typeNames[issue.expected] ?? issue.expected] : [];
  });
}

function describe(value: unknown, fix: string): string {
  if (value === undefined) return `is missing; ${fix}`;
  if (value === null) return `is empty; ${fix}`;
  const text = typeof value === "number" ? String(value) : JSON.stringify(value);
  const comma = typeof value === "string" && /^-?\d+,\d+$/.test(value);
  const quotedNumber =
    typeof value === "string" && /^-?[\d.]+(e-?\d+)?$/i.test(value) && fix.includes("number");
  const hint = comma
    ? " (write decimals with a point)"
    : quotedNumber
      ? " (remove the quotes)"
      : "";
  const shown = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return `is ${shown}; ${fix}${hint}`;
}

function explain(issues: readonly Issue[], parent: Path): InputError {
  // A misspelt key also makes the right one missing; the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...parent, ...(issue.path as Path)];
  if (issue.code === "unrecognized_keys") {
    const others =
      issue.keys.length > 1 ? ` (also unknown: ${listNames(issue.keys.slice(1))})` : "";
    return new InputError(`unknown key; ${issue.message}${others}`, [...path, issue.keys[0]]);
  }
  if (issue.code === "invalid_union" && issue.errors.length > 0) {
    const misfits = issue.errors.map(misfit);
    const least = Math.min(...misfits);
    if (least < Infinity) return explain(issue.errors[misfits.indexOf(least)], path);
    const types = [...new Set(expectedTypes([issue]))].join(", or ");
    return new InputError(describe(issue.input, `give ${types}`), path);
  }
  if (issue.code === "custom") return new InputError(issue.message, path);
  const value =
    issue.code === "invalid_union" && issue.discriminator
      ? (issue.input as Record<string, unknown>)[issue.discriminator]
      : issue.input;
  return new InputError(describe(value, issue.message), path);
}

function blamesKey(issues: readonly Issue[]): boolean {
  return issues.some((issue) =>
    issue.code === "invalid_union"
      ? issue.errors.some(blamesKey)
      : issue.code === "unrecognized_keys",
  );
}

/** Validates `value`, or throws an `InputError` with the key, the value and the fix. */
export function parseInput<T>(schema: z.ZodType<T>, value: unknown, path: Path = []): T {
  const reporting = { error: defaultFix, reportInput: true };
  const result = schema.safeParse(value, reporting);
  if (result.success) return result.data;
  const fuller = blamesKey(result.error.issues)
    ? reportAllBranches(schema).safeParse(value, reporting)
    : result;
  throw explain((fuller.error ?? result.error).issues, path);
}

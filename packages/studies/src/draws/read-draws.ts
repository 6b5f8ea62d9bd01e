import {
  type DrawsFile,
  type Field,
  type Files,
  InputError,
  limits,
  listNames,
  type Model,
  nearestName,
  requireWithin,
} from "@coexist/core";
import { rowFault } from "@coexist/core/internal";
import { describeParameters } from "../scenario/describe-parameters.js";

/** One path, and its value in each draw. */
export interface DrawnPath {
  path: string;
  values: number[];
}

/** A table of parameter values, of which replicate k takes row k. */
export interface Draws {
  file: string;
  /** The line of the file that each draw came from. */
  lines: number[];
  paths: DrawnPath[];
  warnings: string[];
}

/** What `columns` says of a path that is to keep its value from `params`. */
export const DECLINED = "none";

/** Stan writes `alpha.2.1`, brms and posterior `alpha[2,1]`, and R's data frames `alpha.2.1.`. */
const dotted = (header: string): string =>
  header
    .replace(/\[([^\]]*)\]$/, (_, inside: string) => `.${inside.split(/\s*,\s*/).join(".")}`)
    .replace(/\.$/, "");

/** For each path its column: those that `columns` names, then those that are headed by a path. */
function chooseColumns(
  header: readonly string[],
  mapped: NonNullable<DrawsFile["columns"]>,
  model: Model,
  warn: (message: string) => void,
): Map<string, string | number> {
  const chosen = new Map<string, string | number>();
  for (const [path, choice] of Object.entries(mapped)) {
    const asWritten = typeof choice === "number" || header.includes(choice);
    chosen.set(
      path,
      asWritten ? choice : (header.find((name) => dotted(name) === dotted(choice)) ?? choice),
    );
  }
  const taken = new Set(
    [...chosen.values()].map((choice) =>
      typeof choice === "number" ? header[choice - 1] : choice,
    ),
  );
  const keys = describeParameters(model).map(({ path }) => path.split(".")[0]);
  for (const name of header) {
    const path = dotted(name.replace(/^params\./, ""));
    if (taken.has(name) || Object.hasOwn(mapped, path) || path === "species") continue;
    const [key] = path.split(".");
    // A header may have lost its case, or had its dots replaced, on the way.
    const [word] = key.toLowerCase().split(/[\s_]/);
    const near =
      keys.find((one) => one.toLowerCase() === word) ?? (key.length > 4 && nearestName(key, keys));
    if (keys.includes(key)) chosen.set(path, name);
    else if (near)
      warn(`column "${name}" is not used; if it is meant for ${near}, map it under draws.columns`);
  }
  return chosen;
}

/** Reads the columns that stand for paths. `objection` says why a path is to be left aside, if it is. */
export async function readDraws(
  { columns: mapped = {}, ...request }: DrawsFile,
  model: Model,
  files: Files | undefined,
  objection: (path: string, isMapped: boolean) => string | undefined,
): Promise<Draws> {
  const { file } = request;
  if (!files)
    throw new InputError(`${file} cannot be read here; pass "files" from @coexist/formats`);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(`${file}: ${message}`);
  const { header = [] } = await files.table({ header: true, ...request }, {});
  const chosen = chooseColumns(header, mapped, model, warn);
  if (chosen.size === 0) {
    throw new InputError(
      `no column of ${file} is a path into params (it has ${listNames(header.filter(Boolean))}); say which holds what, as in columns: { species.A.fecundity: COLUMN }`,
      ["draws"],
    );
  }
  const aside = new Map<string, string[]>();
  for (const [path, choice] of chosen) {
    const reason = choice === DECLINED ? "" : objection(path, Object.hasOwn(mapped, path));
    if (reason !== undefined) chosen.delete(path);
    if (reason) aside.set(reason, [...(aside.get(reason) ?? []), path]);
  }
  for (const [reason, paths] of aside)
    warn(`the draws of ${listNames(paths)} are not used, because ${reason}`);
  if (chosen.size === 0) {
    throw new InputError(
      ["has nothing left to vary", ...warnings, "remove draws, or map other columns"].join("; "),
      ["draws"],
    );
  }
  const field: Field = { type: "number", required: true };
  const { lines, numbers } = await files.table(
    { header: true, ...request, columns: Object.fromEntries(chosen) },
    Object.fromEntries([...chosen.keys()].map((path) => [path, field])),
  );
  requireWithin(lines.length * chosen.size, limits.populations, `values in ${file}`, ["draws"]);
  const paths = [...chosen.keys()].map((path) => ({ path, values: numbers[path] ?? [] }));
  for (const { path, values } of paths) {
    const gap = values.findIndex(Number.isNaN);
    if (gap < 0) continue;
    throw rowFault(
      file,
      lines[gap],
      `has no value for ${path}; fill it in, remove the row, or keep the value under params with columns: { ${path}: ${DECLINED} }`,
    );
  }
  return { file, lines, paths, warnings };
}

/** Keys and list positions (from 0) that lead from `params` to one value. */
export type Path = readonly (string | number)[];

/** A fault in what the user gave us. Its message names the place and the fix. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The message without the path, so that an app can put a file and a line in front. */
  readonly detail: string;
  readonly path: Path | undefined;

  constructor(detail: string, path?: Path) {
    const place = path?.map((key) => (typeof key === "number" ? key + 1 : key)).join(".");
    super(place ? `${place}: ${detail}` : detail);
    this.detail = detail;
    this.path = path;
  }
}

/** Compares by name, because a plugin brings its own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** A fault in a row of a data file. It has no path, because the scenario is not to blame. */
export function rowFault(file: string, line: number, detail: string): InputError {
  return new InputError(`${file}, line ${line}: ${detail}`);
}

import { InputError } from "@coexist/core";

const MOST_VALUES = 5_000_000;
const MOST_DEPTH = 32;

/** Counts values as they are once aliases are expanded, and stops at the limit. */
export function requireModestSize(value: unknown): void {
  let count = 0;
  const visit = (node: unknown, depth: number): void => {
    if (++count > MOST_VALUES || depth > MOST_DEPTH) {
      throw new InputError(
        "is too large or too deeply nested once its aliases are expanded; move large data to a file and name it with { file }",
      );
    }
    if (typeof node === "object" && node !== null)
      for (const child of Object.values(node)) visit(child, depth + 1);
  };
  visit(value, 0);
}

export const MOST_NAMED = 6;

export const count = (number: number): string => number.toLocaleString("en-US");

/** "A, B and C", cut short if there are many. */
export function listed(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`]
      : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** The other ways to write a path, in which a species is its name, its position, or one of `*`. */
export function spellingsOf(path: string, names: readonly string[]): string[] {
  const [first, ...keys] = path.split(".");
  const each = names.map((name, s) => [name, String(s + 1)]);
  const spell = (rest: string, places: number): string[] => {
    const starts = (key: string): boolean => `${rest}.`.startsWith(`.${key}.`);
    const meant = starts("*") ? ["*", ...each.flat()] : each.find((ways) => ways.some(starts));
    if (places === 0 || !meant) return [rest];
    const tails = spell(rest.slice(1 + (meant.find(starts) as string).length), places - 1);
    return meant.flatMap((way) => tails.map((tail) => `.${way}${tail}`));
  };
  const places = first === "species" ? 1 : first === "competition" && names.length <= 50 ? 2 : 0;
  return spell(keys.map((key) => `.${key}`).join(""), places).map((rest) => first + rest);
}

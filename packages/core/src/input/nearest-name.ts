import { distance } from "fastest-levenshtein";

/** The candidate that `name` most likely misspells, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.trim().toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 2.5)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const abbreviates =
      Math.min(known.length, wanted.length) >= 4 &&
      (known.startsWith(wanted) || wanted.startsWith(known));
    const edits = Math.min(distance(wanted, known), abbreviates ? 2 : Infinity);
    if (edits < least && edits < Math.max(known.length, wanted.length)) {
      [nearest, least] = [candidate, edits];
    }
  }
  return nearest;
}

/** Quotes names for a message, cutting a long list short. */
export function listNames(names: readonly string[], most: number = 12): string {
  const shown = names.slice(0, most).map((name) => JSON.stringify(name));
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** The end of a message about an unknown name: the nearest known one, or else all of them. */
export function suggestName(name: string, candidates: readonly string[]): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined
    ? `use one of ${listNames(candidates, 24)}`
    : `did you mean ${JSON.stringify(nearest)}?`;
}

/** Lists names that found no partner, each with its nearest candidate. */
export function listUnmatched(names: readonly string[], candidates: readonly string[]): string {
  const shown = names.slice(0, 10).map((name) => {
    const nearest = nearestName(name, candidates);
    return JSON.stringify(name) + (nearest ? ` (nearest: ${JSON.stringify(nearest)})` : "");
  });
  return shown.join(", ") + (names.length > 10 ? ` and ${names.length - 10} more` : "");
}

/** Where `name` is among `names`; failing that, where its number is, written plainly: 7 for 007. */
export function indexOfName(name: string, names: readonly string[]): number {
  const index = names.indexOf(name);
  return index >= 0 || !/^[-+.\d]/.test(name) ? index : names.indexOf(String(Number(name)));
}

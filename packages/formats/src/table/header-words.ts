import { nearestName } from "@coexist/core";

/** "PondID", "pond_id" and "Pond id" are all pond and id. */
export function wordsOf(header: string): string[] {
  const spaced = header.replaceAll(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ");
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/**
 * Whether a header holds one of the words. One of four letters or more may be only its stem. A
 * letter must lead, as in "g_mean" or "N0": in "mass_g" it is a unit.
 */
export function mentions(header: string, words: readonly string[]): boolean {
  const own = wordsOf(header);
  const isLetter = own
    .slice(1)
    .every((word) => /^(.|mean|avg|median|est|hat|rate|max)$/.test(word));
  return words.some((word) =>
    word.length === 1
      ? own[0] === word && isLetter
      : own.some((it) => (word.length >= 4 ? it.startsWith(word) : it === word)),
  );
}

const spreads = ["sd", "se", "var", "variance", "cv", "ci", "low", "high", "upper", "err", "error"];

/** Whether a header could be a role's: misspelt, with more words around it, or in other words. */
export function resembles(header: string, role: string, words: readonly string[] = []): boolean {
  if (wordsOf(header).some((word) => spreads.includes(word))) return false;
  if (mentions(header, words)) return true;
  if (role.length <= 4) return false;
  const own = wordsOf(header);
  return nearestName(role, [header]) !== undefined || wordsOf(role).every((it) => own.includes(it));
}

/** Whether a header says that it holds ids, as "PondID" and "site_code" do. */
export function headsIds(header: string): boolean {
  const last = wordsOf(header).at(-1) ?? "";
  return /(id|name|code)$/.test(last) && !/(ac|[ag]r|hybr|hum|lip|val|sol|aph|\bm)id$/.test(last);
}

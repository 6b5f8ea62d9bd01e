import { nearestName } from "@coexist/core";

/** "PondID", "pond_id" and "Pond id" are all pond and id. */
export function wordsOf(header: string): string[] {
  const spaced = header.replaceAll(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ");
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** Whether a header holds one of the words. One of four letters or more may be only its stem. */
export function mentions(header: string, words: readonly string[]): boolean {
  return wordsOf(header).some((own) =>
    words.some((word) => (word.length >= 4 ? own.startsWith(word) : own === word)),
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

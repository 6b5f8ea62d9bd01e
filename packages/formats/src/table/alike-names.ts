import { type Notes, quoted } from "../reading.js";

/** Warns of names such as "north", "North" and "north.", which are more often a slip than two things. */
export function warnOfAlikeNames(names: Iterable<string>, notes: Notes): void {
  const all = new Set(names);
  const firstWritten = new Map<string, string>();
  for (const name of all) {
    if (/^([a-z\d_]+|.)$/.test(name)) continue;
    const plain = name.normalize("NFKC").toLowerCase().replace(/\.$/, "").replaceAll(/\s+/g, " ");
    const other = plain !== name && all.has(plain) ? plain : firstWritten.get(plain);
    if (other !== undefined) {
      notes.warn(
        `${quoted(other)} and ${quoted(name)} were read as two names; if they are one, spell them alike`,
      );
      return;
    }
    firstWritten.set(plain, name);
  }
}

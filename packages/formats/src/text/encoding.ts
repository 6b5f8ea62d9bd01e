import type { Notes } from "../reading.js";

/** The Unicode encoding that a byte-order mark declares, or that zero bytes give away. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const zeros = [0, 0];
  const start = bytes.subarray(0, 4096);
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < start.length / 10) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}

/** Names that R, Python and Windows use, where the web's standard has another. */
const otherNames: [RegExp, string][] = [
  [/^utf-?8-?(bom|sig)$/, "utf-8"],
  [/^(?:utf-?16|ucs-?2)-?(le|be)?$/, "utf-16$1"],
  [/^(?:cp|win|windows)-?(125\d|874)$/, "windows-$1"],
  [/^latin-(\d)$/, "latin$1"],
  [/^mac-?(os-?)?roman$/, "macintosh"],
  [/^ansi$/, "windows-1252"],
  [/^(cp932|shift-?jis)$/, "shift_jis"],
  [/^cp936$/, "gbk"],
  [/^cp949$/, "euc-kr"],
  [/^cp950$/, "big5"],
];

/** The standard name of an encoding, if this platform can decode it. */
export function knownEncoding(label: string): string | undefined {
  const tidy = label.trim().toLowerCase().replaceAll(/[_ ]/g, "-");
  try {
    return new TextDecoder(otherNames.reduce((name, rule) => name.replace(...rule), tidy)).encoding;
  } catch {
    return undefined;
  }
}

export function requireEncoding(label: string, notes: Notes): string {
  const encoding = knownEncoding(label);
  if (encoding) return encoding;
  throw notes.fault(
    `the encoding ${JSON.stringify(label)} is unknown; use one such as utf-8, utf-16, windows-1252, windows-1250, macintosh or shift_jis`,
  );
}

/** The text, or undefined if the bytes are not valid in that encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    if (encoding === "utf-8") return decoder.decode(bytes);
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses €, š and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

import { fileLimits } from "../file-limits.js";
import { Notes, quoted, type Reading } from "../reading.js";
import { likelyCodePage, westernCodePage } from "./code-page.js";
import { decodeStrictly, markedEncoding, requireEncoding } from "./encoding.js";

function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function withPlainLineEnds(text: string): string {
  // CR CR LF is what Python's csv module writes on Windows.
  return text.includes("\r") ? text.replaceAll(/\r\r?\n|\r/g, "\n") : text;
}

function tidy(decoded: string, notes: Notes): string {
  let end = decoded.length;
  while (decoded[end - 1] === "\0" || decoded[end - 1] === "\x1a") end--;
  const text = withPlainLineEnds(decoded.slice(0, end)).replace(/^\uFEFF+/, "");
  if (!text.includes("\0")) return text;
  throw notes.fault(
    "holds zero bytes, so it is not text in UTF-8, UTF-16 or a code page; save it as UTF-8 text",
    lineAt(text, text.indexOf("\0")),
  );
}

/** Whether more letters beyond ASCII were decoded than lost, which a code page does not give. */
function isMostlyIntact(text: string): boolean {
  const start = text.slice(0, 1_000_000);
  const lost = start.split("\uFFFD").length - 1;
  return (start.match(/[\u00a0-\ufffc]/g)?.length ?? 0) > lost;
}

/** The text if its encoding is marked, given, or evidently UTF-8. */
function decodeCertain(bytes: Uint8Array, notes: Notes, given?: string): string | undefined {
  notes.requireWithin(bytes.length, fileLimits.textBytes, "bytes of text");
  const asked = given === undefined ? undefined : requireEncoding(given, notes);
  const stated = markedEncoding(bytes) ?? asked;
  const encoding = stated ?? "utf-8";
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) {
    notes.add(encoding.toUpperCase());
    return tidy(text, notes);
  }
  const damaged = withPlainLineEnds(new TextDecoder(encoding).decode(bytes));
  if (!stated && !isMostlyIntact(damaged)) return undefined;
  const fix =
    asked === encoding
      ? 'correct "encoding"'
      : "it mixes encodings or is damaged, so type this line again and save it as UTF-8";
  throw notes.fault(`is not valid ${encoding}; ${fix}`, lineAt(damaged, damaged.indexOf("\uFFFD")));
}

function decodeGuessed(bytes: Uint8Array, notes: Notes, encoding: string): string {
  const text = tidy(decodeStrictly(bytes, encoding) ?? "", notes);
  const at = text.search(/[^\0-\x7f]/);
  const before = /[\p{L} ]*$/u.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? "";
  const word = before + (/^.[^\n\t,;"]*/.exec(text.slice(at, at + 20))?.[0] ?? "");
  notes.add(`${encoding} (guessed)`);
  notes.warnOfGuess(
    `is not UTF-8 and was read as ${encoding}, which gives ${quoted(word.trim())}; if that is wrong, save it as UTF-8 or set "encoding" (such as windows-1250)`,
    lineAt(text, at),
  );
  return text;
}

/** Like `decodeText`, but also detects code pages other than the Western ones. */
export async function readText(
  bytes: Uint8Array,
  notes: Notes,
  encoding?: string,
): Promise<string> {
  const text = decodeCertain(bytes, notes, encoding);
  if (text !== undefined) return text;
  const codePage = await likelyCodePage(bytes);
  if (codePage) return decodeGuessed(bytes, notes, codePage);
  throw notes.fault(
    'is not UTF-8, and several encodings fit; save it as UTF-8 or set "encoding" (such as gbk, big5, shift_jis or euc-kr)',
  );
}

/**
 * Text with `\n` line ends and no byte-order mark. UTF-8 and UTF-16 are recognized; anything else
 * is read in `encoding`, or else in the Western code page, with a warning to `onRead`.
 */
export function decodeText(
  bytes: Uint8Array,
  options: { file: string; encoding?: string; onRead?(reading: Reading): void },
): string {
  const notes = new Notes(options.file);
  const text =
    decodeCertain(bytes, notes, options.encoding) ??
    decodeGuessed(bytes, notes, westernCodePage(bytes));
  options.onRead?.(notes.reading());
  return text;
}

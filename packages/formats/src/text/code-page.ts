import { decodeStrictly, knownEncoding } from "./encoding.js";

const sampleBytes = 1 << 16;

/** The Western code page: that of old Macs if lines end as theirs did, else that of Windows. */
export function westernCodePage(bytes: Uint8Array): string {
  const start = bytes.subarray(0, sampleBytes);
  const fromMac = start.includes(13) && !start.includes(10);
  const hasMacLetters = start.some((byte) => byte >= 0x80 && byte <= 0x9f);
  return fromMac && hasMacLetters ? "macintosh" : "windows-1252";
}

/** Code pages for the Latin alphabet, in which three accented letters in a row are very rare. */
const latinCodePage = /125[02478]$|8859-(2|4|13|15)$/;

/**
 * Detection is unreliable on a few accents, so it must be confident, or see whole words in another
 * script. Undefined if several scripts fit them equally well.
 */
export async function likelyCodePage(bytes: Uint8Array): Promise<string | undefined> {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, first - 200), first + sampleBytes);
  const otherScript = sample.some((byte, at) => byte & sample[at + 1] & sample[at + 2] & 128);
  const { analyse } = (await import("chardet")).default;
  const [best, next] = analyse(sample).flatMap(({ name, confidence }) => {
    const encoding = knownEncoding(name);
    if (!encoding || encoding.startsWith("utf")) return [];
    const likely = otherScript ? confidence > 0 && !latinCodePage.test(encoding) : confidence >= 50;
    return likely && decodeStrictly(bytes, encoding) ? [{ encoding, confidence }] : [];
  });
  if (!best || best.encoding === "windows-1252") return westernCodePage(bytes);
  return otherScript && next?.confidence === best.confidence ? undefined : best.encoding;
}

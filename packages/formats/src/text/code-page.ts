import { decodeStrictly, knownEncoding } from "./encoding.js";

const sampleBytes = 1 << 16;

/** The Western code page: that of old Macs if lines end as theirs did, else that of Windows. */
export function westernCodePage(bytes: Uint8Array): string {
  const start = bytes.subarray(0, sampleBytes);
  const fromMac = start.includes(13) && !start.includes(10);
  const hasMacLetters = start.some((byte) => byte >= 0x80 && byte <= 0x9f);
  return fromMac && hasMacLetters ? "macintosh" : "windows-1252";
}

/** Detection is unreliable on a few accents, so it must be confident, or see whole foreign words. */
export async function likelyCodePage(bytes: Uint8Array): Promise<string> {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, first - 200), first + sampleBytes);
  const hasForeignWords = sample.some((byte, at) => byte & sample[at + 1] & sample[at + 2] & 128);
  const { analyse } = (await import("chardet")).default;
  for (const { name, confidence } of analyse(sample)) {
    const encoding = knownEncoding(name);
    if (!encoding || encoding.startsWith("utf")) continue;
    if (hasForeignWords && /1252|1250|1254|8859-2/.test(encoding)) continue;
    if (confidence < (hasForeignWords ? 10 : 50) || encoding === "windows-1252") break;
    if (decodeStrictly(bytes, encoding) !== undefined) return encoding;
  }
  return westernCodePage(bytes);
}

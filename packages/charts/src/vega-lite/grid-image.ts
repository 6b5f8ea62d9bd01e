import type { Grid } from "@coexist/core";
import { zlibSync } from "fflate";

const LEAST_PIXELS = 600;
const MOST_PIXELS = 1400;
const LEVELS = 255;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});
const bigEndian = (number: number): number[] =>
  [24, 16, 8, 0].map((shift) => (number >>> shift) & 255);
const asText = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

function pngChunk(type: string, data: Iterable<number>): string {
  const body = type + asText(data);
  let crc = -1;
  for (let k = 0; k < body.length; k++)
    crc = CRC_TABLE[(crc ^ body.charCodeAt(k)) & 255] ^ (crc >>> 8);
  return asText(bigEndian(body.length - 4)) + body + asText(bigEndian(~crc));
}

/** Red, green and blue of each level. Level 0, no data, is transparent. */
function palette(ramp: readonly string[]): number[] {
  const channel = (colour: string, k: number): number =>
    parseInt(colour.slice(1 + 2 * k, 3 + 2 * k), 16);
  const levels = Array.from({ length: LEVELS }, (_, level) => {
    const position = (level / (LEVELS - 1)) * (ramp.length - 1);
    const below = Math.min(Math.floor(position), ramp.length - 2);
    const share = position - below;
    return [0, 1, 2].map((k) =>
      Math.round(channel(ramp[below], k) * (1 - share) + channel(ramp[below + 1], k) * share),
    );
  });
  return [255, 255, 255, ...levels.flat()];
}

/** A grid as a PNG data address: small ones enlarged so that cells stay sharp, huge ones sampled. */
export function gridImage(
  { rows, columns, values }: Grid,
  ramp: readonly string[],
  [low, high]: readonly [number, number],
): string {
  const [width, height] = [columns, rows].map((cells) =>
    Math.min(MOST_PIXELS, cells * Math.ceil(LEAST_PIXELS / cells)),
  );
  const pixels = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++) {
    const start = Math.floor(((y + 0.5) * rows) / height) * columns;
    for (let x = 0; x < width; x++) {
      const share =
        (values[start + Math.floor(((x + 0.5) * columns) / width)] - low) / (high - low || 1);
      pixels[y * (width + 1) + 1 + x] = Number.isNaN(share)
        ? 0
        : 1 + Math.round((LEVELS - 1) * Math.min(1, Math.max(0, share)));
    }
  }
  const indexedColour = [8, 3, 0, 0, 0];
  const png = [
    "\x89PNG\r\n\x1a\n",
    pngChunk("IHDR", [...bigEndian(width), ...bigEndian(height), ...indexedColour]),
    pngChunk("PLTE", palette(ramp)),
    pngChunk("tRNS", [0]),
    pngChunk("IDAT", zlibSync(pixels)),
    pngChunk("IEND", []),
  ];
  return `data:image/png;base64,${btoa(png.join(""))}`;
}

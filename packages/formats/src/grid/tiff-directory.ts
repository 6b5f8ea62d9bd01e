/** Bytes in one value of each TIFF type, by the type's code. */
const typeBytes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const mostImages = 64;

/**
 * The number of images in a TIFF file. Throws a RangeError if a tag claims more values than the
 * file holds, because the library would set memory aside for them.
 */
export function countTiffImages(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes[0] === 0x49;
  const isBig = view.getUint16(2, littleEndian) === 43;
  const short = (at: number): number => view.getUint16(at, littleEndian);
  const word = (at: number): number =>
    isBig ? Number(view.getBigUint64(at, littleEndian)) : view.getUint32(at, littleEndian);
  const wordBytes = isBig ? 8 : 4;
  const entryBytes = 4 + 2 * wordBytes;

  let images = 0;
  for (let at = word(wordBytes); at !== 0 && images < mostImages; at = word(at), images++) {
    const entries = isBig ? word(at) : short(at);
    at += isBig ? 8 : 2;
    for (let entry = 0; entry < entries; entry++, at += entryBytes) {
      const length = word(at + 4) * (typeBytes[short(at + 2)] || 1);
      if (length > wordBytes && word(at + 4 + wordBytes) + length > bytes.length) {
        throw new RangeError("a tag points past the end of the file");
      }
    }
  }
  return images;
}

/** The codes of the tags that are read: TIFF 6.0, GeoTIFF (OGC 19-008) and GDAL's own. */
const tagCodes = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  fillOrder: 266,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripLengths: 279,
  planarConfiguration: 284,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  extraSamples: 338,
  sampleFormat: 339,
  pixelScale: 33550,
  tiepoint: 33922,
  transformation: 34264,
  geoKeyDirectory: 34735,
  geoDoubles: 34736,
  geoAscii: 34737,
  gdalMetadata: 42112,
  gdalNoData: 42113,
} as const;

type Tag = keyof typeof tagCodes;

/** One image of a TIFF file. */
export interface TiffImage {
  file: Uint8Array;
  littleEndian: boolean;
  rows: number;
  columns: number;
  bands: number;
  /** The numbers that a tag holds; none if the image lacks it. */
  numbers(tag: Tag): number[];
  text(tag: Tag): string | undefined;
}

/** Bytes in one value of each TIFF type, by the type's code. */
const typeBytes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const [float, double] = [11, 12];
const mostImages = 64;

/** The images of a TIFF or BigTIFF file. Throws a RangeError where it points past its own end. */
export function tiffImages(file: Uint8Array): TiffImage[] {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const littleEndian = file[0] === 0x49;
  const requireInside = (end: number): void => {
    if (end > file.length) throw new RangeError("a tag points past the end of the file");
  };
  function whole(at: number, bytes: number): number {
    requireInside(at + bytes);
    if (bytes === 8) return Number(view.getBigUint64(at, littleEndian));
    if (bytes === 4) return view.getUint32(at, littleEndian);
    return bytes === 2 ? view.getUint16(at, littleEndian) : file[at];
  }
  const word = whole(2, 2) === 43 ? 8 : 4;

  function imageOf(entries: Map<number, number>): TiffImage {
    function locate(tag: Tag): { type: number; size: number; count: number; start: number } {
      const at = entries.get(tagCodes[tag]);
      if (at === undefined) return { type: 0, size: 1, count: 0, start: 0 };
      const [type, count] = [whole(at + 2, 2), whole(at + 4, word)];
      const size = typeBytes[type] || 1;
      const start = count * size > word ? whole(at + 4 + word, word) : at + 4 + word;
      requireInside(start + count * size);
      return { type, size, count, start };
    }
    function numbers(tag: Tag): number[] {
      const { type, size, count, start } = locate(tag);
      if (count > 50_000_000) throw new RangeError("a tag holds more than any image needs");
      return Array.from({ length: count }, (_, index) => {
        const at = start + index * size;
        if (type === double) return view.getFloat64(at, littleEndian);
        return type === float ? view.getFloat32(at, littleEndian) : whole(at, size);
      });
    }
    function text(tag: Tag): string | undefined {
      const { count, start } = locate(tag);
      const decoded = new TextDecoder().decode(file.subarray(start, start + count));
      return decoded.replaceAll("\0", "") || undefined;
    }
    const [[rows = 0], [columns = 0]] = [numbers("height"), numbers("width")];
    const [bands = 1] = numbers("samplesPerPixel");
    if (![rows, columns, bands].every((count) => Number.isInteger(count) && count > 0)) {
      throw new RangeError("an image has no size");
    }
    return { file, littleEndian, rows, columns, bands, numbers, text };
  }

  const images: TiffImage[] = [];
  for (let at = whole(word, word); at !== 0 && images.length < mostImages; at = whole(at, word)) {
    const countBytes = word === 8 ? 8 : 2;
    const entries = new Map<number, number>();
    let left = whole(at, countBytes);
    for (at += countBytes; left > 0; left--, at += 4 + 2 * word) entries.set(whole(at, 2), at);
    images.push(imageOf(entries));
  }
  if (images.length === 0) throw new RangeError("it holds no image");
  return images;
}

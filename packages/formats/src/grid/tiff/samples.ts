/** How the numbers of one row of a block are stored. */
export interface Storage {
  /** TIFF's codes: 1 for unsigned, 2 for signed, 3 for floating point. */
  format: number;
  bits: number;
  littleEndian: boolean;
  /** 1 for none, 2 for differences of whole numbers, 3 for differences of the bytes of floats. */
  predictor: number;
  /** The bands that take turns in a row. */
  stride: number;
}

/** The number at a position in a row. */
type SampleReader = (row: DataView, index: number) => number;

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

/** Numbers of an odd width follow each other without gaps, highest bit first. */
function packedReader(bits: number): SampleReader {
  return (row, index) => {
    let value = 0;
    for (let bit = index * bits; bit < (index + 1) * bits; bit++) {
      value = 2 * value + ((row.getUint8(bit >>> 3) >> (7 - (bit & 7))) & 1);
    }
    return value;
  };
}

/** For a row that has been through `undoPredictor`. Undefined for a kind of number that is not read. */
export function sampleReader(storage: Storage): SampleReader | undefined {
  const { format, bits, predictor, littleEndian: little } = storage;
  const readers: Partial<Record<string, SampleReader>> = {
    "1/8": (row, index) => row.getUint8(index),
    "1/16": (row, index) => row.getUint16(2 * index, little),
    "1/32": (row, index) => row.getUint32(4 * index, little),
    "1/64": (row, index) => Number(row.getBigUint64(8 * index, little)),
    "2/8": (row, index) => row.getInt8(index),
    "2/16": (row, index) => row.getInt16(2 * index, little),
    "2/32": (row, index) => row.getInt32(4 * index, little),
    "2/64": (row, index) => Number(row.getBigInt64(8 * index, little)),
    "3/16": (row, index) => halfFloat(row.getUint16(2 * index, little)),
    "3/32": (row, index) => row.getFloat32(4 * index, little),
    "3/64": (row, index) => row.getFloat64(8 * index, little),
  };
  // Programs disagree on the order of the three bytes of 24 bits.
  const isPacked = format === 1 && bits > 0 && bits < 32 && bits !== 24 && predictor === 1;
  return readers[`${format}/${bits}`] ?? (isPacked ? packedReader(bits) : undefined);
}

/** TIFF 6.0, section 14. Adding byte by byte, with a carry, serves every width and byte order. */
function addUpNumbers(row: Uint8Array, { bits, littleEndian, stride }: Storage): void {
  const size = bits / 8;
  const back = stride * size;
  const [lowest, step] = littleEndian ? [0, 1] : [size - 1, -1];
  for (let start = back; start < row.length; start += size) {
    for (let byte = 0, at = start + lowest, sum = 0; byte < size; byte++, at += step) {
      sum = (sum >> 8) + row[at] + row[at - back];
      row[at] = sum;
    }
  }
}

/** Adobe's TIFF Technical Note 3: the first bytes of all numbers come first, then the second, and so on. */
function addUpBytes(row: Uint8Array, { bits, stride }: Storage): void {
  for (let at = stride; at < row.length; at++) row[at] += row[at - stride];
  const [sorted, size] = [row.slice(), bits / 8];
  const count = row.length / size;
  for (let byte = 0; byte < size; byte++) {
    for (let at = 0; at < count; at++) row[at * size + byte] = sorted[byte * count + at];
  }
}

export function undoPredictor(row: Uint8Array, storage: Storage): void {
  if (storage.predictor === 2) addUpNumbers(row, storage);
  else if (storage.predictor === 3) addUpBytes(row, storage);
}

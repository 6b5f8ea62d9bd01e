/** The most negative float32, which programs print with anything from 2 to 17 digits. */
function isFloatExtreme(value: number): boolean {
  const size = Math.abs(value);
  return size >= 3.39e38 && size <= 3.41e38;
}

/** Turns the cells that hold `noData` into NaN, also if one of the two went through a float32. */
export function blankNoData(values: Float64Array, noData: number): number {
  const single = Math.fround(noData);
  const extreme = isFloatExtreme(noData);
  const mayBeRounded = single !== 0 && !Number.isSafeInteger(noData);
  let blanked = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (
      value === noData ||
      value === single ||
      (mayBeRounded && Math.fround(value) === single) ||
      (extreme && isFloatExtreme(value) && value * noData > 0)
    ) {
      values[cell] = NaN;
      blanked++;
    }
  }
  return blanked;
}

/** A no-data value as GDAL writes it. */
export function parseNoData(text: string | undefined): number | undefined {
  return text?.trim() ? Number(text.trim().replace(/inf$/i, "Infinity")) : undefined;
}

import type { Rgb } from "./colours.js";

export type Rgba = readonly [...Rgb, opacity?: number];

/** Gives a canvas one pixel for each cell, row by row from the top. Undefined leaves a cell clear. */
export function drawCells(
  canvas: HTMLCanvasElement,
  { rows, columns }: { rows: number; columns: number },
  colourOf: (cell: number) => Rgba | undefined,
): void {
  const image = new ImageData(columns, rows);
  for (let cell = 0; cell < rows * columns; cell++) {
    const [red, green, blue, opacity = 1] = colourOf(cell) ?? [0, 0, 0, 0];
    image.data.set([red, green, blue, 255 * opacity], 4 * cell);
  }
  Object.assign(canvas, { width: columns, height: rows });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

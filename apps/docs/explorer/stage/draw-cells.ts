import type { Rgb } from "./colours.js";

export type Rgba = readonly [...Rgb, opacity?: number];

/** Gives a canvas one pixel for each cell, row by row from the top. Undefined leaves a cell clear. */
export function drawCells(
  canvas: HTMLCanvasElement,
  { rows, columns }: { rows: number; columns: number },
  colourOf: (cell: number) => Rgba | undefined,
): void {
  const image = new ImageData(columns, rows);
  const { data } = image;
  for (let cell = 0; cell < rows * columns; cell++) {
    const colour = colourOf(cell);
    if (!colour) continue;
    data[4 * cell] = colour[0];
    data[4 * cell + 1] = colour[1];
    data[4 * cell + 2] = colour[2];
    data[4 * cell + 3] = 255 * (colour[3] ?? 1);
  }
  Object.assign(canvas, { width: columns, height: rows });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

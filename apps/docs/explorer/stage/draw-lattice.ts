import type { Film } from "../worker/film.js";
import type { GridScene } from "../worker/scene.js";
import { speciesColour } from "./colours.js";
import { drawCells } from "./draw-cells.js";

/** Each cell mixes its species' colours by their shares, and fades as it empties. */
export function drawLattice(
  canvas: HTMLCanvasElement,
  { grid }: GridScene,
  { species, fullest }: Film,
  abundance: Float32Array,
): void {
  drawCells(canvas, grid, (cell) => {
    let red = 0;
    let green = 0;
    let blue = 0;
    let total = 0;
    for (let position = 0; position < species.length; position++) {
      const amount = abundance[cell * species.length + position];
      const colour = speciesColour(position);
      red += amount * colour[0];
      green += amount * colour[1];
      blue += amount * colour[2];
      total += amount;
    }
    if (!(total > 0)) return undefined;
    return [red / total, green / total, blue / total, Math.sqrt(total / fullest)];
  });
}

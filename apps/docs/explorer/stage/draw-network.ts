import { mean } from "d3-array";
import type { Film } from "../worker/film.js";
import type { Drawing } from "../worker/network-drawing.js";
import { css, speciesColour } from "./colours.js";

const SIDE = 680;
const MOST_LABELLED = 12;
const TURN = 2 * Math.PI;

/**
 * Each patch is a disc whose area grows with its links. A pie inside it shows who lives there, and
 * fills it when the patch is as full as any ever gets.
 */
export function drawNetwork(
  canvas: HTMLCanvasElement,
  { x, y, degree, links }: Drawing,
  names: string[],
  { species, fullest }: Film,
  abundance: Float32Array,
): void {
  const usual = Math.min(110, (0.22 * SIDE) / Math.sqrt(x.length));
  const meanDegree = mean(degree) ?? 0;
  const radii = degree.map(
    (count) => usual * Math.min(3, Math.sqrt((count + 1) / (meanDegree + 1))),
  );
  const isLabelled = names.length <= MOST_LABELLED;
  const margin = Math.max(...radii) + (isLabelled ? 34 : 2);
  const [across, down] = [x, y].map((shares) => {
    const lowest = Math.min(...shares);
    return shares.map(
      (share) => margin + (share - (shares === y ? lowest : 0)) * (SIDE - 2 * margin),
    );
  });
  Object.assign(canvas, { width: SIDE, height: Math.max(...down) + margin });
  const pen = canvas.getContext("2d");
  if (!pen) return;

  pen.strokeStyle = "rgb(128 128 128 / 45%)";
  pen.lineWidth = isLabelled ? 3 : 1;
  // One by one: a single path that crosses itself is many times slower to draw.
  for (const [from, to] of links) {
    pen.beginPath();
    pen.moveTo(across[from], down[from]);
    pen.lineTo(across[to], down[to]);
    pen.stroke();
  }

  const { color, backgroundColor } = getComputedStyle(canvas);
  Object.assign(pen, { font: "26px sans-serif", textAlign: "center" });
  radii.forEach((radius, patch) => {
    const slice = (reach: number, from: number, to: number, fill: string): void => {
      pen.beginPath();
      if (to - from < 1) pen.moveTo(across[patch], down[patch]);
      pen.arc(across[patch], down[patch], reach, (from - 0.25) * TURN, (to - 0.25) * TURN);
      pen.fillStyle = fill;
      pen.fill();
    };
    slice(radius, 0, 1, backgroundColor);
    pen.stroke();
    const here = abundance.subarray(patch * species.length, (patch + 1) * species.length);
    const total = here.reduce((sum, amount) => sum + amount, 0);
    here.reduce((from, amount, position) => {
      if (!(amount > 0)) return from;
      const to = from + amount / total;
      slice(radius * Math.sqrt(total / fullest), from, to, css(speciesColour(position)));
      return to;
    }, 0);
    pen.fillStyle = color;
    if (isLabelled)
      pen.fillText(names[patch], across[patch], down[patch] + radius + 26, 2 * margin);
  });
}

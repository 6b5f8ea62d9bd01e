export type Rgb = readonly [red: number, green: number, blue: number];

/** Okabe and Ito's colours, as in the figures, then others that show on both light and dark. */
const SPECIES: Rgb[] = [
  [0, 114, 178],
  [230, 159, 0],
  [0, 158, 115],
  [204, 121, 167],
  [86, 180, 233],
  [213, 94, 0],
  [136, 110, 220],
  [153, 153, 51],
  [190, 60, 110],
  [68, 190, 175],
  [200, 180, 100],
  [70, 140, 60],
  [180, 80, 200],
  [150, 110, 80],
  [240, 130, 130],
];

const VIRIDIS: Rgb[] = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];

export const GREY: Rgb = [160, 160, 160];
export const css = (colour: Rgb): string => `rgb(${colour.join(" ")})`;
export const RAMP_GRADIENT = `linear-gradient(to right, ${VIRIDIS.map(css).join(", ")})`;

/** Once the colours run out they come again, paler and then darker. */
const SHADES: Rgb[] = [
  ...SPECIES,
  ...SPECIES.map(([r, g, b]): Rgb => [(r + 255) >> 1, (g + 255) >> 1, (b + 255) >> 1]),
  ...SPECIES.map(([r, g, b]): Rgb => [r >> 1, g >> 1, b >> 1]),
];

export const speciesColour = (position: number): Rgb => SHADES[position % SHADES.length];

const RAMP = Array.from({ length: 256 }, (_, level): Rgb => {
  const position = (level / 255) * (VIRIDIS.length - 1);
  const [from, to] = [VIRIDIS[Math.floor(position)], VIRIDIS[Math.ceil(position)]];
  const between = (k: number): number => Math.round(from[k] + (to[k] - from[k]) * (position % 1));
  return [between(0), between(1), between(2)];
});

/** The colour of a share from 0 to 1. */
export function rampColour(share: number): Rgb {
  return RAMP[Math.round(255 * Math.min(1, Math.max(0, share || 0)))];
}

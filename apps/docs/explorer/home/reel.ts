import type { Settings } from "../settings/params.js";

/** The fullness of a cell is kept in this many steps. */
export const LEVELS = 6;
/** The code of the character for the first species at its emptiest. */
export const FIRST_CODE = 48;

/** A run that was filmed when the manual was built, so that the home page loads no model. */
export interface Reel {
  rows: number;
  columns: number;
  species: string[];
  /** One character for each cell: its most abundant species, and how full it is. */
  frames: { time: number; cells: string }[];
  /** Opens the same run in its explorer. */
  link: string;
}

const optima = { Dune: 0.1, Heath: 0.3, Meadow: 0.5, Fen: 0.7, Marsh: 0.9 };
const YEARS = 60;
const drift = (optimum: number): number[] =>
  Array.from({ length: YEARS }, (_, year) =>
    Number((optimum + 0.22 * Math.sin((2 * Math.PI * year) / YEARS)).toFixed(2)),
  );

/** Five invented plants follow their best ground as the climate swings. */
export const homeRun: Settings = {
  model: "bh-spatial",
  seed: 1,
  params: {
    steps: YEARS,
    landscape: {
      rows: 36,
      columns: 64,
      quality: { distribution: "uniform", min: 0, max: 1 },
      moransI: 0.95,
    },
    fecundity: 8,
    sensitivity: 0.02,
    nicheBreadth: 0.13,
    dispersal: 0.1,
    initial: 100,
    species: Object.keys(optima).map((name) => ({ name })),
    years: {
      vary: Object.fromEntries(
        Object.entries(optima).map(([name, at]) => [`species.${name}.optimum`, drift(at)]),
      ),
    },
  },
};

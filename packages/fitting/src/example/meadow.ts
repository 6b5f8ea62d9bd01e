import { randomStream, sampleGamma, samplePoisson } from "@coexist/core";

const SPECIES = ["Bromus", "Clarkia", "Lasthenia", "Plantago"];
const GERMINATION = [0.9, 0.5, 0.35, 0.65];
const SEED_SURVIVAL = [0.1, 0.6, 0.8, 0.5];
const SOWN = [3, 10, 30, 70, 140];
const BLOCKS = 5;
const ALONE_IN_A_BLOCK = 3;
const DISPERSION = 6;

/**
 * The Beverton-Holt coefficients behind the invented meadow. Bromus excludes Lasthenia when it is
 * wet, and is excluded by it when it is dry. In each, one other pair stands on the edge.
 */
export const MEADOW: Record<string, { fecundity: number[]; competition: number[][] }> = {
  wet: {
    fecundity: [62, 40, 24, 34],
    competition: [
      [0.3, 0.13, 0.08, 0.15],
      [0.06, 0.3, 0.11, 0.12],
      [0.26, 0.09, 0.22, 0.08],
      [0.125, 0.11, 0.12, 0.26],
    ],
  },
  dry: {
    fecundity: [14, 22, 36, 27],
    competition: [
      [0.22, 0.11, 0.33, 0.08],
      [0.08, 0.28, 0.07, 0.18],
      [0.11, 0.1, 0.24, 0.11],
      [0.1, 0.13, 0.09, 0.25],
    ],
  },
};

function plotRows(): (string | number)[][] {
  const random = randomStream(1, 1, "meadow");
  const rows: (string | number)[][] = [];
  for (const [rain, { fecundity, competition }] of Object.entries(MEADOW)) {
    for (let block = 1; block <= BLOCKS; block++) {
      SPECIES.forEach((focal, i) => {
        const grow = (j: number, density: number): void => {
          const mean = fecundity[i] / (1 + competition[i][j] * density);
          const vigour = sampleGamma(random, DISPERSION) / DISPERSION;
          const neighbour = density > 0 ? SPECIES[j] : "";
          rows.push([rain, block, focal, neighbour, density, samplePoisson(random, mean * vigour)]);
        };
        for (let plant = 0; plant < ALONE_IN_A_BLOCK; plant++) grow(i, 0);
        for (const j of SPECIES.keys())
          for (const sown of SOWN) grow(j, samplePoisson(random, sown));
      });
    }
  }
  return rows;
}

/** An invented experiment on four annual plants, as the text of two CSV files. */
export function meadowTables(): { plots: string; rates: string } {
  const csv = (header: string, rows: (string | number)[][]): string =>
    `${[header, ...rows].join("\n")}\n`;
  return {
    plots: csv("rain,block,focal,neighbour,density,seeds", plotRows()),
    rates: csv(
      "species,germination,seedSurvival",
      SPECIES.map((name, i) => [name, GERMINATION[i], SEED_SURVIVAL[i]]),
    ),
  };
}

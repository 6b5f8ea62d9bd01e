import { runContext } from "@coexist/core";
import { type Study, tableHeaders } from "@coexist/studies";
import { MAP_BYTES_FOR_A_CELL } from "../folder/map-files.js";
import type { Experiment } from "../input/experiment.js";
import type { Demand } from "./demands.js";

/** A computed number with its comma. */
const NUMBER_BYTES = 19;
const digits = (largest: number): number => Math.max(1, Math.log10(largest) + 0.5) + 1;

/** The patches of a model that does not state them, from the start of a run. */
export async function countPatches(study: Study): Promise<number> {
  const simulation = await study.setUp(study.sweep.valuesAt(0));
  let patches = 1;
  try {
    simulation.run(
      runContext(study.scenario.seed, 1, {
        observer: {
          every: simulation.duration || 1,
          observe(_time, _abundance, state) {
            patches = state?.().abundance[0].length ?? 1;
            throw new Error("seen enough");
          },
        },
      }),
    );
  } catch {
    // Stopped by `observe`, or failed; a failure is the real run's to report.
  }
  return patches;
}

export interface DiskNeed {
  tables: number;
  maps: number;
}

/** Whether the report comes with the maps of run 1: on a map from a file, unless all are recorded. */
export function hasReportMaps({ model, scenario, inputs }: Experiment): boolean {
  return model.space === "grid" && inputs.read.length > 0 && !scenario.record?.includes("maps");
}

/** The bytes of the output, from the number of rows and the usual length of one. */
export function diskNeed(experiment: Experiment, unstatedPatches: number): DiskNeed {
  const { study, demands } = experiment;
  const { runs, replicates, sweep, scenario } = study;
  const { record = [], recordEvery = 1 } = scenario;
  const swept = JSON.stringify(sweep.valuesAt(Math.floor(sweep.points / 3))).length - 2;
  const leading = digits(runs) + digits(replicates) + swept;
  const headers = tableHeaders(study);
  const tablesOf = ({ species, nameLength, duration, patches = unstatedPatches }: Demand): number =>
    Object.entries(headers).reduce((sum, [table, { length: columns } = []]) => {
      const row = leading + nameLength + 1 + NUMBER_BYTES;
      const further = Math.max(0, columns - sweep.axes.length - 4) * 0.6 * NUMBER_BYTES;
      const bytes: Record<string, number> = {
        failures: 0,
        runs: row + further,
        summary: (species * (row + 2 * further)) / replicates,
        series: (duration / recordEvery + 1) * species * (row + digits(duration)),
        patches: patches * species * (row + digits(patches) * (study.model.space ? 2.2 : 1)),
      };
      return sum + (bytes[table] ?? species * (row + further));
    }, 0);
  const mapsOf = ({ species, patches = unstatedPatches }: Demand): number =>
    species * patches * MAP_BYTES_FOR_A_CELL;
  const inAll = (ofOne: (demand: Demand) => number): number =>
    (runs * demands.reduce((sum, demand) => sum + ofOne(demand), 0)) / demands.length;
  const ofReport = hasReportMaps(experiment) ? mapsOf(demands[0]) : 0;
  return { tables: inAll(tablesOf), maps: record.includes("maps") ? inAll(mapsOf) : ofReport };
}

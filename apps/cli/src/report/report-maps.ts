import type { RunPortrait } from "@coexist/core";
import { MAP_BYTES_FOR_A_CELL, mapCount, speciesMaps } from "../folder/map-files.js";
import { writeOwnedFiles } from "../folder/owned-files.js";
import type { Experiment } from "../input/experiment.js";
import { planWorkers } from "../machine/capacity.js";
import type { RunOptions } from "../options.js";
import { breathe, interruptibly } from "../terminal/interruption.js";
import { byteSize, note } from "../terminal/messages.js";
import { inPhase } from "../terminal/progress.js";
import { encodeOnWorker } from "../workers/pool.js";

const LEAST_ANNOUNCED_BYTES = 5e7;
/** The memory for encoding maps, beyond which they take turns. */
const MOST_ENCODING_BYTES = 1e9;

/** Writes the maps of run 1 into a complete folder. */
export async function writeReportMaps(
  experiment: Experiment,
  folder: string,
  { species, patchState }: RunPortrait,
  options: RunOptions,
): Promise<void> {
  if (!patchState) return;
  const numbers = patchState.abundance[0].length * species.length;
  const each = patchState.abundance[0].length * MAP_BYTES_FOR_A_CELL;
  if (each * species.length >= LEAST_ANNOUNCED_BYTES)
    note(
      options,
      `Writing up to ${byteSize(each * species.length)} of maps; --no-maps leaves them out.`,
    );
  const maps = speciesMaps(1, species, patchState);
  const atOnce =
    each < 1e6 ? 1 : Math.min(species.length, Math.ceil(MOST_ENCODING_BYTES / (2 * each)));
  let done = 0;
  await inPhase("Writing maps", options, (show) => {
    const lane = async (): Promise<void> => {
      for (let next; !(next = interruptibly(() => maps.next(), numbers)).done;) {
        const [stem, grid, place] = next.value;
        show(`Writing map ${place}`, done++ / mapCount(species.length));
        const files = await encodeOnWorker(experiment, options.workers, { stem, grid });
        for (const [name, contents] of Object.entries(files)) {
          interruptibly(
            () => writeOwnedFiles(folder, { [`maps/${name}`]: contents }),
            contents.length / 10,
          );
          await breathe();
        }
      }
    };
    return Promise.all(Array.from({ length: planWorkers(atOnce, options.workers).lanes }, lane));
  });
}

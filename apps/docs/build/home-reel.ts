import { maxIndex, range, sum } from "d3-array";
import { FIRST_CODE, homeRun, LEVELS, type Reel } from "../explorer/home/reel.js";
import { toFragment } from "../explorer/sharing/address.js";
import { runSettings } from "../explorer/worker/run-settings.js";

/** Runs the home page's landscape, and keeps what its picture needs. */
export async function homeReel(): Promise<Reel> {
  const { film } = await runSettings({ scenario: homeRun, dropped: {} }, () => {});
  if (film?.scene?.kind !== "grid") throw new Error("the home page's run has no map");
  const { species, fullest } = film;
  const { rows, columns } = film.scene.grid;
  const codeOf = (here: Float32Array): number =>
    FIRST_CODE +
    LEVELS * maxIndex(here) +
    Math.round((LEVELS - 1) * Math.sqrt(sum(here) / fullest));
  // At the start all are equally abundant everywhere.
  const frames = film.frames.slice(1).map(({ time, patches = new Float32Array() }) => {
    const codes = range(0, patches.length, species.length).map((start) =>
      codeOf(patches.subarray(start, start + species.length)),
    );
    return { time, cells: String.fromCharCode(...codes) };
  });
  return {
    rows,
    columns,
    species,
    frames,
    link: `/explore/${homeRun.model}.html${toFragment(homeRun)}`,
  };
}

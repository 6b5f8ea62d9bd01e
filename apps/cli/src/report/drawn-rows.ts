import { createReadStream, existsSync } from "node:fs";
import type { Row } from "@coexist/core/figures";
import { readOutputTable } from "@coexist/formats";
import type { Study } from "@coexist/studies";

/** How many values of each axis a figure can show, by the number of axes. */
const VALUES_SHOWN = [[], [1000], [101, 101], [51, 51, 12]];
const MOST_ROWS = 200_000;

export interface DrawnRows {
  rows: Row[];
  /** Whether rows were left out. */
  thinned: boolean;
}

/** Keeps evenly spaced values of each long numeric axis, and few enough replicates to fit memory. */
function rowFilter({ sweep, replicates }: Study, speciesCount: number): (row: Row) => boolean {
  const shown = sweep.sampled
    ? []
    : (VALUES_SHOWN[sweep.axes.length] ?? [51, 51, ...sweep.axes.slice(2).map(() => 3)]);
  const kept = shown.map((most, axis) => {
    const { length, valueAt } = sweep.axes[axis];
    const stride = Math.ceil(length / most);
    return stride > 1 && typeof valueAt(0) === "number"
      ? new Set(Array.from({ length: Math.ceil(length / stride) }, (_, k) => valueAt(k * stride)))
      : undefined;
  });
  const points = sweep.sampled
    ? 1
    : kept.reduce(
        (product, values, axis) => product * (values?.size ?? sweep.axes[axis].length),
        1,
      );
  const mostReplicates = Math.max(1, Math.min(replicates, MOST_ROWS / (points * speciesCount)));
  return (row) =>
    !(Number(row.replicate) > mostReplicates) &&
    kept.every(
      (values, axis) =>
        !values || values.has(row[`params.${sweep.axes[axis].path}`] ?? row[sweep.axes[axis].path]),
    );
}

/** Reads as much of a table as a figure can use, in memory that does not grow with the table. */
export async function readDrawnRows(
  file: string,
  study: Study,
  speciesCount: number,
): Promise<DrawnRows> {
  const drawn: DrawnRows = { rows: [], thinned: false };
  if (!existsSync(file)) return drawn;
  const keep = rowFilter(study, speciesCount);
  const most = study.sweep.sampled ? 5000 : 2 * MOST_ROWS;
  let header: string | undefined;
  let pending = "";
  for await (const piece of createReadStream(file, { encoding: "utf8", highWaterMark: 1 << 18 })) {
    pending += piece;
    const whole = pending.slice(0, pending.lastIndexOf("\n") + 1);
    // With an odd number of quotes, that line break is inside a name.
    if (whole === "" || whole.split('"').length % 2 === 0) continue;
    pending = pending.slice(whole.length);
    for (const row of readOutputTable((header ?? "") + whole)) {
      if (drawn.rows.length >= most) return { ...drawn, thinned: true };
      if (keep(row)) drawn.rows.push(row);
      else drawn.thinned = true;
    }
    header ??= whole.slice(0, whole.indexOf("\n") + 1);
  }
  return drawn;
}

import type { Row } from "../figures/figure.js";
import { pointLabel, splitBy, type StudyView } from "./study-view.js";

/** Rows split by their values on `axes`, each under its label. Of more than `most`, an even selection, and a sentence that says so. */
export function slicesOf(
  rows: readonly Row[],
  axes: StudyView["axes"],
  most: number,
): { slices: [label: string, rows: Row[]][]; omission: string } {
  const all = splitBy(rows, (row) => pointLabel(row, axes));
  const shown = Math.max(1, Math.floor(most));
  if (all.length <= shown) return { slices: all, omission: "" };
  return {
    slices: Array.from(
      { length: shown },
      (_, k) => all[Math.round((k * (all.length - 1)) / (shown - 1 || 1))],
    ),
    omission: ` Only ${shown} of the ${all.length.toLocaleString("en-US")} swept combinations are drawn; the tables have them all.`,
  };
}

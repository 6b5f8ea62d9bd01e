import type { SweepRange } from "@coexist/core";
import type { Control } from "../settings/controls.js";

/** What the reader has chosen for one axis of the phase diagram. */
export interface PhaseAxis {
  path: string;
  from: number;
  to: number;
}

/** An axis over the whole of a control's slider. */
export function axisOver({ path, range }: Control): PhaseAxis {
  return { path, from: range?.min ?? 0, to: range?.max ?? 1 };
}

/** A whole-number parameter gets no more values than there are whole numbers in its range. */
export function sweepRange({ from, to }: PhaseAxis, count: number, whole: boolean): SweepRange {
  if (!whole) return { from, to, count };
  return { from, to, count: Math.min(count, Math.floor(Math.abs(to - from)) + 1), round: true };
}

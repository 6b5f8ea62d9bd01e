import { type Model, type Path, setUpModel } from "@coexist/core";
import { range as steps } from "d3-array";
import type { Params } from "../settings/params.js";
import { withEdit } from "../settings/per-patch.js";
import type { SliderRange } from "../settings/slider-range.js";
import type { Request } from "./experiment.js";
import { openFiles } from "./open-files.js";

const MOST_WHOLE_NUMBERS = 2000;

/** One move of a slider. */
export interface Slide {
  keys: Path;
  range: SliderRange;
  from: number;
  to: number;
}

export interface Rest {
  params: Params;
  reason: string;
}

/** Nearest first. Those that would undo the move come last, so that a key can step over a gap. */
function alternatives({ range: { min, max, step, whole }, from, to }: Slide): number[] {
  const stride = whole && max - min <= MOST_WHOLE_NUMBERS ? 1 : step;
  const isBehind = (value: number): number => Number((value - from) * (to - from) <= 0);
  return [from, ...steps(min, max + stride / 2, stride).map((x) => Number(x.toPrecision(12)))].sort(
    (a, b) => isBehind(a) - isBehind(b) || Math.abs(a - to) - Math.abs(b - to),
  );
}

/**
 * What a value may be hangs on the others: a lattice needs a square number of patches, and a lowest
 * value must stay below the highest. So the model is asked. Undefined if it accepts the move, or
 * if no place of this slider would help.
 */
export async function nearestAccepted(
  model: Model,
  { scenario: { params }, dropped }: Request,
  slide: Slide,
): Promise<Rest | undefined> {
  const { files } = openFiles(dropped);
  const at = (value: number): Params => withEdit(params, slide.keys, value);
  const accepts = (value: number): Promise<boolean> =>
    setUpModel(model, at(value), { files }).then(Boolean, () => false);
  if (await accepts(slide.to)) return undefined;
  for (const value of alternatives(slide)) {
    if (!(await accepts(value))) continue;
    const reason = `The other settings rule out ${slide.to}, so the slider went to ${value}.`;
    return { params: at(value), reason };
  }
  return undefined;
}

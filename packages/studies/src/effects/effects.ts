import type { Effect } from "@coexist/core";
import { pathInWords, type SpeciesEffect } from "@coexist/core/internal";
import { courseOf } from "./course.js";
import type { Levels } from "./levels.js";
import { remarkRanges } from "./remark-ranges.js";
import { Sample, squaresBetween } from "./sample.js";
import { numberStretches, treatmentStretches } from "./stretches.js";

/** What the runs show of one swept path. Only a path that is swept `alone` has ranges of its own. */
export function effectOf(path: string, sorted: Levels, exact: boolean, alone: boolean): Effect {
  const [all, { ordered }] = [sorted.list(), sorted];
  let [explained, total] = [0, 0];
  const names = new Set(all.flatMap(({ species }) => [...species.keys()]));
  const species = [...names].map((name): SpeciesEffect => {
    const levels = all.filter((level) => level.species.has(name));
    const own = levels.flatMap((level) => level.species.get(name) ?? []);
    const samples = own.map(({ persistence }) => persistence);
    const persistence = courseOf(levels, samples, ordered, exact);
    const pooled = Sample.pooled(samples);
    const byChance = exact ? 0 : ((samples.length - 1) * pooled.squares) / pooled.count;
    if (persistence.trend !== "none") explained += Math.max(0, squaresBetween(samples) - byChance);
    total += pooled.squares;
    return {
      name,
      persistence,
      abundance: courseOf(
        levels,
        own.map(({ abundance }) => abundance),
        ordered,
        exact,
      ),
      ...(alone && {
        stretches: (ordered ? numberStretches : treatmentStretches)(levels, samples, exact),
      }),
    };
  });
  return {
    path,
    title: pathInWords(path),
    kind: ordered ? "number" : "treatment",
    importance: explained / total || 0,
    exact,
    richness: courseOf(
      all,
      all.map(({ richness }) => richness),
      ordered,
      exact,
    ),
    species,
    ...(alone && { remarks: remarkRanges(all, ordered) }),
  };
}

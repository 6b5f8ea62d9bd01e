import type { Analysis, Subject } from "./analysis.js";

/** Asks the model once for all that the analyses need, since its answers share their work. */
export function measureAll(
  analyses: readonly Analysis[],
  subject: Omit<Subject, "answers">,
): ReturnType<Analysis["measure"]>[] {
  const wanted = [...new Set(analyses.flatMap(({ needs = [] }) => needs))];
  const given = wanted.length > 0 ? subject.simulation.analyse?.(subject.context, wanted) : {};
  const answers = Object.fromEntries(wanted.map((name) => [name, given?.[name]]));
  return analyses.map((analysis) => analysis.measure({ ...subject, answers }));
}

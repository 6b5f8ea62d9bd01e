import type { Scenario } from "@coexist/core";
import { createStudy, type Study } from "@coexist/studies";
import { findModel } from "../input/catalogue.js";
import { openInputs, type Whereabouts } from "../input/input-files.js";

/** What a thread needs, besides the scenario, to make the main thread's study again. */
export interface StudySource {
  plugins: string[];
  whereabouts: Whereabouts;
  /** The files as the main thread read them. */
  cache: Map<string, unknown>;
}

export async function studyOnThread(
  { plugins, whereabouts, cache }: StudySource,
  scenario: Scenario & { seed: number },
): Promise<Study> {
  const { model, analyses } = await findModel(scenario.model, plugins);
  const added = analyses
    .map(({ analysis }) => analysis)
    .filter(({ name }) => scenario.analyses?.includes(name));
  return createStudy(scenario, model, openInputs(whereabouts, cache).files, added);
}

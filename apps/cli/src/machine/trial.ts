import { type Hosting, plainHost } from "@coexist/core/internal";
import { estimateRunSeconds, runRange, type Study } from "@coexist/studies";

const LONGEST_ANALYSIS_MS = 3000;

/** Whether run 1's analyses go on too long for a trial. Only those that report progress can be stopped. */
async function analysesOutlast(study: Study): Promise<boolean> {
  const [tooLong, analysed] = [new Error("too long"), new Error("analysed")];
  const deadline = performance.now() + LONGEST_ANALYSIS_MS;
  const hosting: Hosting = {
    watches: false,
    isOwnFault: (error) => error === tooLong || error === analysed,
    hostFor: () => ({
      ...plainHost,
      enter(stage) {
        if (stage === "run") throw analysed;
      },
      progress() {
        if (performance.now() > deadline) throw tooLong;
      },
    }),
  };
  return (
    (await runRange(study, 1, 1, { row: () => {}, ...hosting }).catch((error) => error)) === tooLong
  );
}

/** The seconds of one run, and whether they leave out analyses that were too slow to try. */
export async function timeTrial(
  study: Study,
  stoppable: boolean,
): Promise<{ seconds: number; withoutAnalyses: boolean }> {
  const withoutAnalyses = stoppable && study.analyses.length > 0 && (await analysesOutlast(study));
  const seconds = await estimateRunSeconds(withoutAnalyses ? { ...study, analyses: [] } : study);
  return { seconds, withoutAnalyses };
}

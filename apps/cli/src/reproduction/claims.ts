import type { Claim, Outcomes } from "@coexist/core/figures";
import { tallyVerdicts } from "@coexist/core/internal";
import type { ClaimRecord, FigureRecord } from "../folder/manifest.js";
import { counted } from "../terminal/messages.js";

export function judge(
  { claim, paper, basis = "source", check }: Claim,
  outcomes: Outcomes,
): ClaimRecord {
  try {
    const { holds, unclear, measured } = check(outcomes);
    const verdict = holds ? "holds" : unclear ? "unclear" : "differs";
    return { claim, paper, measured, verdict, basis };
  } catch (error) {
    const measured = `could not be measured with these settings (${(error as Error).message})`;
    return { claim, paper, measured, verdict: "unclear", basis };
  }
}

/** The headline, which counts the sources' own claims alone. */
export function tallyClaims(figures: readonly FigureRecord[]): string {
  const claims = figures.flatMap((record) => record.claims ?? []);
  const theirs = claims.filter(({ basis }) => basis === "source");
  const others = claims.filter(({ basis }) => basis && basis !== "source");
  const earlier = claims.length - theirs.length - others.length;
  return [
    theirs.length > 0 &&
      `Of ${counted(theirs.length, "published claim")}, ${tallyVerdicts(theirs)}.`,
    others.length > 0 &&
      `Of ${counted(others.length, "check")} of our own or true by construction, ${tallyVerdicts(others)}.`,
    earlier > 0 && `Not counted: ${counted(earlier, "claim")} that an earlier version judged.`,
    figures.some(({ size }) => size === "quick") &&
      "Quick runs are small and short, so their verdicts are no test of the source.",
  ]
    .filter(Boolean)
    .join(" ");
}

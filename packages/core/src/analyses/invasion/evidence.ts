import type { Communities } from "../../model/residents.js";
import type { Subject } from "../analysis.js";
import { graphOfRun } from "../assembly/graph-of-run.js";
import { positionsIn } from "../assembly/species-set.js";
import { isEndState } from "../assembly/verdict.js";
import { invasionSign } from "./sign.js";
import type { Evidence } from "./verdict.js";

/** Up to this many species, the invasion graph costs little more than the rates themselves. */
const MOST_SOLVED = 12;
const MOST_SETTLED = 4;

/** Whether all together settle with a species that cannot invade: then there is a second end state, without it. */
function keepsNonInvader(communities: Communities, signs: readonly number[]): boolean {
  const everyone = [...signs.keys()];
  const residents = communities.settle(everyone);
  const { members } = residents;
  return (
    !residents.unsettled &&
    members.some((s) => signs[s] < 0) &&
    residents.stability?.() !== "unstable" &&
    everyone.every((s) => members.includes(s) || invasionSign(residents.growthWhenRare(s)) < 0)
  );
}

/** Looks beyond leaving out one species at a time, as far as that is needed and cheap. */
export function gatherEvidence(subject: Subject, signs: readonly number[]): Evidence {
  const { model, simulation, context, answers } = subject;
  if (model.cooperative) return { cooperative: true };
  const mixed = signs.includes(1) && signs.includes(-1);
  const needed = signs.length > 2 || mixed;
  const communities =
    needed && model.analyses?.includes("assembly") && simulation.communities?.(context);
  if (!communities) return {};
  const affordable = signs.length <= (communities.equilibrium ? MOST_SOLVED : MOST_SETTLED);
  const ratesSuffice = signs.length === 2 && !communities.arrivalsAmong;
  if (!ratesSuffice && (affordable || "assembly" in answers)) {
    const { verdict, vertices, everyone } = graphOfRun(subject);
    const end = vertices.findLast((vertex) => isEndState(vertex, everyone));
    if (verdict !== "undecided")
      return { assembly: verdict, endState: end && positionsIn(end.members) };
  }
  return mixed && keepsNonInvader(communities, signs) ? { assembly: "alternative states" } : {};
}

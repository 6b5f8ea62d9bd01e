import { hostOf } from "../../host/host.js";
import { jobsOf } from "../../host/team.js";
import type { RunContext } from "../../model/model.js";
import type { Subject } from "../analysis.js";
import { invasionGraph } from "./assemble.js";
import { type InvasionGraph, judge, type Judgement } from "./verdict.js";

export type JudgedGraph = InvasionGraph & Judgement;

const ofRun = new WeakMap<RunContext, JudgedGraph>();

/** One run's invasion graph, found once however many analyses ask. */
export function graphOfRun({ model, simulation, context }: Omit<Subject, "answers">): JudgedGraph {
  let judged = ofRun.get(context);
  if (!judged) {
    const communities = simulation.communities?.(context);
    if (!communities) throw new Error(`${model.id} lists assembly, but has no "communities"`);
    // Only a model that is written for threads says that its sets do not depend on each other.
    const host = jobsOf(model).length > 0 ? hostOf(context) : undefined;
    const graph = invasionGraph(communities, simulation.species.length, host);
    ofRun.set(context, (judged = { ...graph, ...judge(graph) }));
  }
  return judged;
}

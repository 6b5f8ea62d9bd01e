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
    const graph = invasionGraph(communities, simulation.species.length);
    ofRun.set(context, (judged = { ...graph, ...judge(graph) }));
  }
  return judged;
}

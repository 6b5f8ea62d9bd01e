import { type Files, type InputError, isInputError, type Model, setUpModel } from "@coexist/core";
import type { Params } from "../settings/params.js";
import { lentBy, without } from "./page-values.js";

const MOST_TRIES = 60;

export interface Mended {
  params: Params;
  isAccepted: boolean;
}

/** The changes that a refusal suggests: to borrow a key that it misses, or drop one that it blames. */
function remedies(params: Params, { path = [], detail }: InputError, lenders: Params[]): Params[] {
  const blamed = String(path[path[0] === "species" ? 2 : 0] ?? "");
  const named = [...new Set([blamed, ...detail.split(/\W+/)])].filter((key) => key !== "species");
  if (!detail.startsWith("is missing")) return named.map((key) => without(params, key));
  return lenders.flatMap((lender) =>
    named
      .filter((key) => params[key] === undefined && key !== "name")
      .filter((key) => lentBy(lender, key) !== undefined)
      .map((key) => ({ ...params, [key]: lentBy(lender, key) })),
  );
}

/**
 * The fewest changes to the page's own values after which the model accepts them beside the files.
 * Failing that, the settings that lack only what no lender has, so that the run asks for it.
 */
export async function mendParams(
  model: Model,
  start: Params,
  lenders: Params[],
  files: Files,
): Promise<Mended> {
  const queue = new Map([[JSON.stringify(start), start]]);
  let [closest, tries] = [start, 0];
  const lacks = new Set<unknown>();
  for (const params of queue.values()) {
    if (++tries > MOST_TRIES) break;
    const unused: string[] = [];
    try {
      await setUpModel(model, params, { files, ignored: (key) => unused.push(key) });
    } catch (error) {
      if (!isInputError(error)) throw error;
      const lack = error.detail.startsWith("is missing") && error.path?.at(-1);
      if (lack && !lacks.has(lack)) closest = params;
      lacks.add(lack);
      for (const next of remedies(params, error, lenders)) queue.set(JSON.stringify(next), next);
      continue;
    }
    // A shared value that a table overrides for every species would be a slider without effect.
    const used = Object.entries(params).filter(([key]) => !unused.includes(key));
    return { params: Object.fromEntries(used), isAccepted: true };
  }
  return { params: closest, isAccepted: false };
}

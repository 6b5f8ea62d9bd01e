import type * as z from "zod";
import type { Field } from "./files.js";

/** For each trait, the symbols that the manual gives it and the words that people head it with. */
const vocabulary: Partial<Record<string, { symbols: string[]; words: string[] }>> = {
  fecundity: { symbols: ["λ", "Y"], words: ["fecund", "lambda", "seeds", "fertil", "yield"] },
  germination: { symbols: ["g"], words: ["germ", "emerg", "gi"] },
  seedSurvival: { symbols: ["s"], words: ["surv", "bank", "seedbank", "seedsurv", "viab", "si"] },
  sensitivity: { symbols: ["r"], words: ["sens", "respons"] },
  effect: { symbols: ["e"], words: [] },
  niche: { symbols: ["z"], words: [] },
  exponent: { symbols: ["b"], words: [] },
  growth: { symbols: ["r"], words: ["grow", "rmax", "intrinsic"] },
  capacity: { symbols: ["K"], words: ["capac", "carrying"] },
  dispersal: { symbols: ["d", "m"], words: ["disp", "migra", "emigra", "move"] },
  colonization: { symbols: ["c"], words: ["colon", "col"] },
  extinction: { symbols: ["e"], words: ["extinc", "ext", "mort", "death"] },
  mortality: { symbols: ["e"], words: ["mort", "death", "extinc", "ext", "m"] },
  // n and p more often head a sample size and a p-value, so they only raise the question.
  initial: { symbols: [], words: ["init", "start", "n", "p"] },
  arrival: { symbols: [], words: ["arriv", "introduc"] },
};

/** Traits of one form of competition, which a scenario with another form has no use for. */
function isIdle(trait: string, params: Partial<Record<string, unknown>>): boolean {
  if (trait === "niche") return params.nicheKernel === undefined;
  return (
    /^(sensitivity|effect)$/.test(trait) && (params.competition ?? params.nicheKernel) !== undefined
  );
}

/** What a cell can give a trait: a number, one of some words, or nothing, as for a map. */
export function cellTypeOf(schema: z.core.$ZodType): Field["type"] | undefined {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return cellTypeOf(def.innerType);
  if (def.type === "union") return def.options.map(cellTypeOf).find(Boolean);
  if (def.type === "enum") return "text";
  return def.type === "object" || def.type === "array" ? undefined : "number";
}

/** How a table of species may head a trait, and what stands in when it does not. */
export function traitField(
  trait: string,
  schema: z.ZodType,
  params: Partial<Record<string, unknown>> = {},
): Field {
  const known = vocabulary[trait];
  if (cellTypeOf(schema) === "text") return { type: "text" };
  if (isIdle(trait, params)) return { type: "number" };
  // A letter means different things in different models; each says its own in the description.
  const described: string[] = schema.description?.match(/\p{L}+/gu) ?? [];
  const symbols =
    known?.symbols.filter((it) => !schema.description || described.includes(it)) ?? [];
  const aliases = symbols.length > 0 && trait === "fecundity" ? ["lambda"] : [];
  const letters = (known?.symbols ?? []).map((symbol) => symbol.toLowerCase());
  if (params[trait] !== undefined) {
    const effect = `${trait} is the value under params`;
    return {
      type: "number",
      fallback: { effect, words: [...symbols, ...aliases].map((it) => it.toLowerCase()) },
    };
  }
  const standIn = schema.safeParse(undefined).data;
  const effect = `${trait} ${typeof standIn === "number" ? `is its default, ${standIn}` : "is not set"}`;
  const words = [...letters, ...(known?.words ?? [])];
  return { type: "number", symbols, aliases, fallback: { effect, words } };
}

import {
  InputError,
  listNames,
  type RunContext,
  type SetUpContext,
  type Simulation,
} from "@coexist/core";
import { speciesNamesIn } from "@coexist/core/internal";
import type * as z from "zod";
import { calendarOf, type Kind } from "./calendar.js";
import { yearNamer } from "./kind-names.js";
import { withRecords } from "./records.js";
import { atPath, type Schedule, scheduleOf } from "./schedule.js";
import type { YearsParams } from "./schema.js";
import { findSlots, type Slot } from "./slots.js";
import { Weather } from "./weather.js";
import { spellingsOf } from "./spellings.js";
import { undrawable, YearParams } from "./year-params.js";
import { type Calendar, constantYears, type Years } from "./years.js";

export type Reporter = Pick<SetUpContext, "warn" | "ignored">;
type Named = { species: readonly { name: string }[] };

/** What a model tells `years`. Its `Data` are the plain values that one year's parameters come to. */
export interface YearlyModel<Params, Data, Year> {
  parameters: z.ZodType<Params>;
  /** Keys and traits that cannot change, beside those of every model. */
  fixed: readonly string[];
  /** Sets one kind of year up. The function gives that year, by what the slots in `data` hold then. */
  prepare(data: Data, slots: readonly Slot[], reporter: Reporter): () => Year;
}

/** All the years that a simulation can meet. */
export interface Almanac<Year> {
  kinds: Year[];
  of(run: Pick<RunContext, "random">): Years<Year>;
  /** Absent if the parameters have no `years`. */
  yearKinds?: Simulation["yearKinds"];
}

const namesIn = ({ species }: Named): string[] => species.map(({ name }) => name);

function steady<Year>(year: Year): Almanac<Year> {
  const years = constantYears(year);
  return { kinds: [year], of: () => years };
}

function almanacOf<Year>(schedule: Schedule, kinds: Kind<Year>[]): Almanac<Year> {
  const { sequence, drawn, shuffled, autocorrelation } = schedule;
  const isSteady = kinds.length === 1 && drawn.length === 0;
  const period = shuffled || drawn.length > 0 ? undefined : sequence.length;
  const first = kinds[0].year;
  return {
    kinds: kinds.map(({ year }) => year),
    of({ random }) {
      if (isSteady) return constantYears(first);
      const start = (): Calendar<Year> => calendarOf(new Weather(schedule, random), kinds);
      return { first, period, spell: 1 / (1 - autocorrelation), start };
    },
    yearKinds({ random }) {
      const [weather, nameOf] = [new Weather(schedule, random), yearNamer(schedule)];
      return () => nameOf(weather, weather.advance());
    },
  };
}

/** Sets the kinds of year up one after another, from data that the caller reads. */
function assembler<Params, Data extends Named, Year>(
  model: YearlyModel<Params, Data, Year>,
  plan: YearParams<Params>,
  { warn, ignored }: Reporter,
): { reporter: Reporter; kinds: Kind<Year>[]; add(data: Data): void } {
  const kinds: Kind<Year>[] = [];
  const reporter: Reporter = {
    warn,
    ignored(key, reason) {
      const idle = plan.paths.find((path) => `${path}.`.startsWith(`${key}.`));
      if (idle) throw new InputError(`has no effect: ${reason}`, atPath(idle));
      if (kinds.length === 0) ignored(key, reason);
    },
  };
  for (const path of plan.paths) {
    for (const key of spellingsOf(path, plan.names))
      ignored(key, `years.vary replaces it; change years.vary.${path}, or a key of that`);
  }
  const add = (data: Data): void => {
    if (namesIn(data).join("\n") !== plan.names.join("\n")) {
      throw new InputError(
        `cannot change between years, but are ${listNames(plan.names)} in the first and ${listNames(namesIn(data))} here; give every kind of year the same species`,
        ["species"],
      );
    }
    const slots = findSlots(data, plan.tracers);
    const lost = plan.tracers.findIndex((_, k) => !slots.some(({ drawn }) => drawn === k));
    if (lost >= 0) throw undrawable(plan.paths[plan.paths.length - plan.tracers.length + lost]);
    const renew = model.prepare(data, slots, reporter);
    kinds.push({ year: renew(), slots, renew });
  };
  return { reporter, kinds, add };
}

/** A model's years, from a scenario. `read` should list the species in the `order` given, if it can. */
export async function readAlmanac<Params extends { years?: YearsParams }, Data extends Named, Year>(
  model: YearlyModel<Params, Data, Year>,
  read: (params: Params, context: SetUpContext, order?: readonly string[]) => Promise<Data>,
  params: Params,
  context: SetUpContext,
): Promise<Almanac<Year>> {
  const { years, ...base } = params;
  if (!years) return steady(model.prepare(await read(params, context), [], context)());
  const schedule = scheduleOf(await withRecords(years, context.files));
  const plan = new YearParams(base, schedule, model.parameters, model.fixed);
  let kind = 0;
  try {
    plan.names = await speciesNamesIn(context, async (quiet) =>
      namesIn(await read(plan.forNames(), quiet)),
    );
    plan.check();
    const { reporter, kinds, add } = assembler(model, plan, context);
    for (; kind < schedule.kinds.length; kind++)
      add(await read(plan.of(kind), { ...context, ...reporter }, plan.names));
    return almanacOf(schedule, kinds);
  } catch (error) {
    throw plan.blame(error, kind);
  }
}

/** `readAlmanac` for a plain function, which has no file to wait for. */
export function inlineAlmanac<Params extends { years?: YearsParams }, Data extends Named, Year>(
  model: YearlyModel<Params, Data, Year>,
  read: (params: Params, reporter: Reporter) => Data,
  params: Params,
  { warn }: Pick<Reporter, "warn">,
): Almanac<Year> {
  const { years, ...base } = params;
  const context = { warn, ignored: (): void => {} };
  if (!years) return steady(model.prepare(read(params, context), [], context)());
  const schedule = scheduleOf(years);
  const plan = new YearParams(base, schedule, model.parameters, model.fixed);
  let kind = 0;
  try {
    plan.names = namesIn(read(plan.of(0), context));
    plan.check();
    const { reporter, kinds, add } = assembler(model, plan, context);
    for (; kind < schedule.kinds.length; kind++) add(read(plan.of(kind), reporter));
    return almanacOf(schedule, kinds);
  } catch (error) {
    throw plan.blame(error, kind);
  }
}

/** Species in the given order, since a table may list them in another for each kind of year. */
export function inOrder<One extends { name: string }>(
  species: One[],
  order?: readonly string[],
): One[] {
  return order
    ? species.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    : species;
}

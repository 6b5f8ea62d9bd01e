import {
  computed,
  type ComputedRef,
  onMounted,
  reactive,
  type ShallowRef,
  shallowRef,
  watch,
} from "vue";
import { type Task, useTask } from "../worker/use-task.js";
import {
  type Choices,
  guessColumns,
  lacking,
  plotRoles,
  rateRoles,
  scenarioOf,
} from "./fit-choices.js";
import type { Tables } from "./open-tables.js";

export interface FitExplorer {
  /** The reader's own files. Without plots, the invented ones are used. */
  dropped: ShallowRef<Partial<Tables<File>>>;
  choices: Choices;
  opening: Task<"openTables">;
  fitting: Task<"fitPlots">;
  /** The columns that must be chosen first. */
  unchosen: ComputedRef<string[]>;
  start(): void;
}

/** Fits again whenever a table or a choice changes. */
export function useFit(): FitExplorer {
  const dropped = shallowRef<Partial<Tables<File>>>({});
  const choices = reactive<Choices>({ plots: {}, rates: {}, settings: { draws: 1000 } });
  const [opening, fitting] = [useTask("openTables"), useTask("fitPlots")];
  const tables = computed(() => (opening.state === "done" ? opening.output : undefined));
  const unchosen = computed(() => (tables.value ? lacking(tables.value, choices) : []));

  function start(): void {
    if (!tables.value || unchosen.value.length > 0) return fitting.clear();
    const { plots, rates } = tables.value;
    const files = rates ? [plots.file, rates.file] : [plots.file];
    fitting.start({ scenario: scenarioOf(tables.value, choices), tables: files });
  }

  onMounted(() => watch(dropped, opening.start, { immediate: true }));
  // A table that comes again with the same columns, mended perhaps, keeps what was chosen for it.
  const headerOf = (table: keyof Tables): string => JSON.stringify(opening.output?.[table]?.header);
  for (const [table, roles] of [
    ["plots", plotRoles],
    ["rates", rateRoles],
  ] as const) {
    const guess = (): void =>
      void (choices[table] = guessColumns(roles, opening.output?.[table]?.header));
    watch(() => headerOf(table), guess, { flush: "sync" });
  }
  watch([tables, choices], start);
  return { dropped, choices, opening, fitting, unchosen, start };
}

import type { FitScenario } from "@coexist/fitting";
import type { Tables } from "./open-tables.js";

/** A part that a column can play. `none` says what happens without one, if that is allowed. */
export interface Role {
  label: string;
  none?: string;
  /** Headers that suggest it. */
  like: RegExp;
}

export const plotRoles = {
  focal: { label: "Focal species", like: /^(focal|species$)/i },
  seeds: { label: "Seeds", like: /seed|fitness|fecundity/i },
  neighbour: {
    label: "Neighbour",
    none: "a column for each",
    like: /^(neighbou?r|background|competitor)$/i,
  },
  density: { label: "Density", like: /^dens/i },
  by: { label: "Groups", none: "one fit for all", like: /^(rain|treat|group)/i },
} satisfies Record<string, Role>;

export const rateRoles = {
  name: { label: "Species", like: /^(name|species|focal)$/i },
  germination: { label: "Germination", none: "all germinate", like: /^(g$|germ)/i },
  seedSurvival: { label: "Seed survival", none: "no seed bank", like: /^s$|surviv/i },
} satisfies Record<string, Role>;

/** For each role its column, or "". */
export type Columns = Record<string, string>;

export function guessColumns(roles: Record<string, Role>, header: readonly string[] = []): Columns {
  return Object.fromEntries(
    Object.entries(roles).map(([role, { like }]) => [
      role,
      header.find((name) => like.test(name)) ?? "",
    ]),
  );
}

export interface Choices {
  plots: Columns;
  rates: Columns;
  settings: Pick<FitScenario, "curve" | "errors" | "round" | "facilitation" | "draws">;
}

/** The roles that apply: a wide table has no one column for the number of neighbours. */
export function rolesInUse(columns: Columns): Record<string, Role> {
  return Object.fromEntries(
    Object.entries(plotRoles).filter(([role]) => role !== "density" || columns.neighbour),
  );
}

/** What must still be chosen before a fit can start. */
export function lacking({ rates }: Tables, choices: Choices): string[] {
  const open = (roles: Record<string, Role>, columns: Columns): string[] =>
    Object.entries(roles).flatMap(([role, { label, none }]) =>
      none || columns[role] ? [] : label,
    );
  return [
    ...open(rolesInUse(choices.plots), choices.plots),
    ...(rates ? open(rateRoles, choices.rates) : []),
  ];
}

/** The fit file that the choices stand for. */
export function scenarioOf({ plots, rates }: Tables, choices: Choices): FitScenario {
  const chosen = (roles: Record<string, Role>, columns: Columns): Columns =>
    Object.fromEntries(Object.entries(columns).filter(([role, name]) => name && role in roles));
  const { by, ...columns } = chosen(rolesInUse(choices.plots), choices.plots);
  return {
    seed: 1,
    data: { file: plots.file.name, columns },
    ...(by && { by }),
    ...(rates && { species: { file: rates.file.name, columns: chosen(rateRoles, choices.rates) } }),
    ...Object.fromEntries(Object.entries(choices.settings).filter(([, value]) => value)),
  };
}

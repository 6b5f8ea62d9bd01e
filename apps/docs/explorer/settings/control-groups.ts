import type { Path } from "@coexist/core";
import { controlWords, hintFrom } from "./control-words.js";
import { type Control, controlsAt, type Place, placeWithin, type Typical } from "./controls.js";
import type { ModelCard } from "./model-card.js";
import { isRecord, type Params, valueAt } from "./params.js";
import { withEdit } from "./per-patch.js";
import { formsOf, type Schema } from "./schema.js";

const MOST_SPECIES = 20;

export interface ControlGroup {
  /** Stays the same when a species is renamed. */
  id: string;
  title: string;
  description?: string;
  controls: Control[];
  /** For a species: the shared values of which it could take a copy of its own. */
  shared?: { keys: Path; value: unknown }[];
}

function typicalValues({ examples }: ModelCard, origin: Params): Typical {
  return (keys) =>
    [origin, ...examples.map(({ params }) => params)]
      .flatMap((params) => [
        valueAt(params, keys),
        keys[0] === "species" && valueAt(params, keys.slice(2)),
      ])
      .find((value): value is number => typeof value === "number" && value !== 0);
}

/** Whether a default means anything beside the values that are set. */
function applies({ notWith = [], onlyWith }: Schema, ...settings: Params[]): boolean {
  const isSet = (key: string): boolean => settings.some((values) => values[key] !== undefined);
  return !notWith.some(isSet) && (onlyWith?.some(isSet) ?? true);
}

/** Whether the other settings leave a key nothing to do. */
function isIdle(key: string, params: Params): boolean {
  const network = isRecord(params.network) ? params.network : {};
  if (key === "patches") return "edges" in network || "file" in network;
  if (key === "exponent") return params.curve !== "hassell" && params.exponent === undefined;
  if (key === "boundary") return valueAt(params, ["landscape", "kind"]) === "patches";
  if (key === "threshold") return params.individuals === true;
  const hasOtherForm = (params.competition ?? params.nicheKernel) !== undefined;
  return key === "effect" && hasOtherForm && params.effect === undefined;
}

function speciesGroup(
  params: Params,
  position: number,
  names: string[],
  schema: Schema,
  typical: Typical,
): ControlGroup {
  const keys = ["species", position];
  const value = valueAt(params, keys) as Params;
  const name = names[position];
  const place: Place = { schema, keys, path: `species.${name}`, names, value };
  const traits = Object.entries(schema.properties ?? {});
  return {
    id: keys.join("."),
    title: `Species ${name}`,
    controls: traits
      .filter(([key]) => key in value)
      .flatMap(([key, trait]) => controlsAt(placeWithin(place, key, trait), typical)),
    shared: traits
      .filter(([key, trait]) => applies(trait, params, value) && !isIdle(key, params))
      .map(([key, trait]) => ({ keys: [...keys, key], value: params[key] ?? trait.default }))
      .filter((trait) => trait.value !== undefined && !(trait.keys[2] in value)),
  };
}

/**
 * The controls that the schema gives for these parameters. Sliders are sized for `origin`, so that
 * they keep still while they are moved. The rows of the keys in `drawn` are edited as pictures.
 */
export function controlGroups(
  card: ModelCard,
  params: Params,
  origin: Params,
  drawn: (string | undefined)[] = [],
): ControlGroup[] {
  const { properties = {} } = card.schema;
  const typical = typicalValues(card, origin);
  const entry = formsOf(properties.species ?? {}).find(({ items }) => items)?.items ?? {};
  const listed =
    Array.isArray(params.species) && params.species.every(isRecord) ? params.species : [];
  const names = listed.map(({ name }, k) =>
    typeof name === "object" ? "" : String(name ?? `s${k + 1}`),
  );
  const general: ControlGroup = { id: "general", title: "General", controls: [] };
  const shared: ControlGroup = { id: "shared", title: "All species", controls: [] };
  const composite: ControlGroup[] = [];
  for (const [key, schema] of Object.entries(properties)) {
    const value = params[key] ?? schema.default;
    const isTrait = key in (entry.properties ?? {});
    const isOverridden = listed.length > 0 && listed.every((species) => key in species);
    if (params[key] === undefined && !applies(schema, params, ...listed)) continue;
    if (isIdle(key, params)) continue;
    if (isTrait && (value === undefined || isOverridden)) continue;
    if (Array.isArray(value) && (key === "species" || drawn.includes(key))) continue;
    const controls = controlsAt({ schema, keys: [key], path: key, names, value }, typical);
    const { title } = controlWords([key], names);
    if (typeof value !== "object") (isTrait ? shared : general).controls.push(...controls);
    else composite.push({ id: key, title, description: hintFrom(schema.description), controls });
  }
  const species = listed
    .slice(0, MOST_SPECIES)
    .map((_, position) => speciesGroup(params, position, names, entry, typical));
  return [general, shared, ...composite, ...species];
}

/** Sets one control. To change part of a default, the whole of it is written out first. */
export function withControl(
  { schema }: ModelCard,
  params: Params,
  keys: Path,
  value: unknown,
): Params {
  const [key] = keys;
  const whole = { ...params, [key]: params[key] ?? schema.properties?.[key].default };
  // A fixed sequence of years cannot linger.
  const isFixed = keys.join(".") === "years.order" && value === "sequence";
  const rest = isFixed ? withEdit(whole, ["years", "autocorrelation"], undefined) : whole;
  return withEdit(rest, keys, value);
}

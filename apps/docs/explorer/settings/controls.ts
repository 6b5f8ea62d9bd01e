import type { Path } from "@coexist/core";
import { controlWords, hintFrom } from "./control-words.js";
import { isRecord, type Params } from "./params.js";
import { choicesOf, formOf, formsOf, isNumeric, type Schema } from "./schema.js";
import { sliderRange, type SliderRange } from "./slider-range.js";

const MOST_LISTED_VALUES = 36;

/** One value that the reader can set. It has a `range`, or `choices`, or else it is text. */
export interface Control {
  keys: Path;
  /** As a sweep or `--set` writes it, such as `species.A.dispersal`. */
  path: string;
  /** In words that stand alone, such as "A's dispersal". */
  title: string;
  /** In words, under the heading of its group. */
  label: string;
  description?: string;
  /** Undefined if it is not set and has no default. */
  value?: number | string | boolean;
  range?: SliderRange;
  choices?: (string | boolean)[];
}

/** A place in `params`, with what stands there. */
export interface Place extends Pick<Control, "keys" | "path"> {
  /** The species, in their order. */
  names: string[];
  schema: Schema;
  value: unknown;
  parent?: unknown;
}

/** The size of value that the presets have at a place. */
export type Typical = (keys: Path) => number | undefined;

/** Whether a key of an object deserves a control, given what else the object holds. */
function isShown(key: string, value: Params): boolean {
  if (key === "file" || key === "distribution") return false;
  if (isRecord(value.vary) && !(key in value)) {
    const drawn = Object.values(value.vary).filter((one) => isRecord(one) && !("file" in one));
    if (key === "correlation") return drawn.length > 1;
    if (key === "autocorrelation") return drawn.length > 0 || value.order === "random";
  }
  if (value.distribution === "beta") return key === "mean" || key === "variance";
  return value.distribution === undefined || key in value;
}

export function placeWithin(place: Place, key: string | number, schema: Schema): Place {
  const name = typeof key === "number" ? key + 1 : key;
  return {
    schema,
    names: place.names,
    keys: [...place.keys, key],
    path: place.path ? `${place.path}.${name}` : String(name),
    value: (place.value as Params)[key],
    parent: place.value,
  };
}

/** The controls for a value: one for a number or a word, several for a distribution or a short list. */
export function controlsAt(place: Place, typical: Typical): Control[] {
  const { schema, keys, path, names, parent } = place;
  const value = place.value ?? schema.default;
  const form = value === undefined ? formsOf(schema)[0] : formOf(schema, value);
  if (!form) return [];
  const within = (key: string | number, inner: Schema): Control[] =>
    controlsAt(placeWithin({ ...place, value }, key, inner), typical);
  if (Array.isArray(value)) {
    const { items } = form;
    if (!items || value.flat(2).length > MOST_LISTED_VALUES) return [];
    return value.flatMap((_, position) => within(position, items));
  }
  if (isRecord(value)) {
    const { additionalProperties: any } = form;
    if (!form.properties && typeof any === "object")
      return Object.keys(value).flatMap((key) => within(key, any));
    return Object.entries(form.properties ?? {}).flatMap(([key, inner]) =>
      isShown(key, value) ? within(key, inner) : [],
    );
  }
  const description = hintFrom(schema.description);
  const control = { keys, path, ...controlWords(keys, names), description, value } as Control;
  if (isNumeric(form) || (typeof value === "number" && !form.type)) {
    const size = typical(keys) ?? Number(schema.default ?? 0);
    return [{ ...control, range: sliderRange(form, size, keys.at(-1), parent) }];
  }
  const choices = choicesOf(form);
  if (choices.length > 0) return choices.length > 1 ? [{ ...control, choices }] : [];
  return typeof value === "string" ? [control] : [];
}

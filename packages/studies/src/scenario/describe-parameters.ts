import type { Model } from "@coexist/core";
import * as z from "zod";

interface JsonSchema {
  type?: string | string[];
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  properties?: Record<string, JsonSchema>;
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
}

/** One parameter of a model, as its schema describes it. */
export interface Parameter {
  /** Such as `steps` or `landscape.rows`. */
  path: string;
  description: string;
  /** What it may be, in words. */
  accepts: string;
  default?: unknown;
  /** Whether each species may have its own value. */
  perSpecies: boolean;
  /** Present if it may be a number. */
  number?: { min?: number; max?: number; whole: boolean };
  /** Present if it may be one of a few words, or true or false. */
  choices?: (string | boolean)[];
}

const branchesOf = (schema: JsonSchema): JsonSchema[] =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(branchesOf) ?? [schema];
const isNumber = ({ type }: JsonSchema): boolean => type === "number" || type === "integer";
const wordsOf = (schema: JsonSchema): (string | boolean)[] =>
  schema.type === "boolean"
    ? [true, false]
    : ((schema.enum ?? (schema.const === undefined ? [] : [schema.const])) as string[]);

function boundsOf(schema: JsonSchema): NonNullable<Parameter["number"]> {
  // Zod gives every integer the safe range, which says nothing about the model.
  const stated = (bound?: number): number | undefined =>
    Math.abs(bound ?? Infinity) < 1e15 ? bound : undefined;
  return {
    min: stated(schema.exclusiveMinimum ?? schema.minimum),
    max: stated(schema.exclusiveMaximum ?? schema.maximum),
    whole: schema.type === "integer",
  };
}

function inWords(schema: JsonSchema): string {
  if (isNumber(schema)) {
    const { min, max, whole } = boundsOf(schema);
    const lower =
      min === undefined ? [] : [`${schema.exclusiveMinimum === undefined ? "≥" : ">"} ${min}`];
    const upper =
      max === undefined
        ? []
        : [
            `${schema.exclusiveMaximum === undefined ? "≤" : "<"} ${max.toLocaleString("en-US", { maximumSignificantDigits: 15 })}`,
          ];
    return `${whole ? "whole number" : "number"} ${[...lower, ...upper].join(" and ")}`.trim();
  }
  if (wordsOf(schema).length > 0) return wordsOf(schema).join(", ");
  if (schema.type === "array") return schema.items?.type === "array" ? "rows" : "list";
  const { properties } = schema;
  if (!properties) return schema.type === "string" ? "text" : "value";
  if (properties.distribution) return "distribution";
  if (properties.kind) return "{ kind, ... }";
  return properties.file ? "{ file }" : `{ ${Object.keys(properties).join(", ")} }`;
}

/** Keys that every model's files share, and which the manual explains once. */
const FILE_KEYS = [
  "file",
  "sheet",
  "encoding",
  "delimiter",
  "decimal",
  "header",
  "where",
  "band",
  "rescale",
  "noData",
  "rowNames",
  "classes",
  "degrees",
  "transpose",
  "layout",
];

function describe(path: string, forms: JsonSchema[], perSpecies: boolean): Parameter[] {
  const branches = forms.flatMap(branchesOf);
  const number = branches.find(isNumber);
  const choices = [...new Set(branches.flatMap(wordsOf))];
  const own: Parameter = {
    path,
    perSpecies,
    description: [...new Set(forms.flatMap((form) => form.description ?? []))].join("; "),
    accepts: [...new Set(branches.map(inWords))].join(", "),
    default: forms.find((form) => form.default !== undefined)?.default,
    ...(number && { number: boundsOf(number) }),
    ...(choices.length > 0 && { choices }),
  };
  const children = new Map<string, JsonSchema[]>();
  for (const { properties = {} } of path === "species" ? [] : branches) {
    if (properties.distribution) continue;
    for (const [key, child] of Object.entries(properties)) {
      if (properties.file && (FILE_KEYS.includes(key) || key === "columns")) continue;
      children.set(key, [...(children.get(key) ?? []), child]);
    }
  }
  return [
    own,
    ...[...children].flatMap(([key, nested]) => describe(`${path}.${key}`, nested, perSpecies)),
  ];
}

/** A model's parameters, nested ones after their parent, for tables, comments and controls. */
export function describeParameters(model: Model): Parameter[] {
  const { properties = {} } = z.toJSONSchema(model.parameters, {
    io: "input",
    unrepresentable: "any",
  }) as JsonSchema;
  const traits =
    branchesOf(properties.species ?? {}).find(({ type }) => type === "array")?.items?.properties ??
    {};
  // Keys that take the same forms, such as several maps, list the parts of those forms once.
  const listed = new Set<string>();
  return Object.entries(properties)
    .flatMap(([key, schema]) => describe(key, [schema], key in traits))
    .filter(({ path, description }) => {
      const part = `${path.replace(/^[^.]*(?=\.)/, "")} ${description}`;
      return !listed.has(part) && listed.add(part);
    });
}

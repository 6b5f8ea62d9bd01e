import { isRecord } from "./params.js";

/** The part of JSON Schema that controls are made from. */
export interface Schema {
  type?: string;
  description?: string;
  default?: unknown;
  const?: string;
  enum?: string[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  /** Keys that must not be set, or of which one must be, for this one to have any use. */
  notWith?: string[];
  onlyWith?: string[];
}

/** The forms that a value may take, with nested unions flattened. */
export function formsOf(schema: Schema): Schema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ?? [schema];
}

export function choicesOf(form: Schema): (string | boolean)[] {
  if (form.type === "boolean") return [true, false];
  return form.enum ?? (form.const === undefined ? [] : [form.const]);
}

export const isNumeric = ({ type }: Schema): boolean => type === "number" || type === "integer";

/** Whether a value has this shape. Its range is for the model to judge. */
function hasForm(form: Schema, value: unknown): boolean {
  if (Object.keys(form).length === 0) return true;
  if (typeof value === "number") return isNumeric(form);
  if (choicesOf(form).length > 0) return choicesOf(form).includes(value as string);
  if (Array.isArray(value)) {
    return form.type === "array" && (!form.items || formOf(form.items, value[0]) !== undefined);
  }
  if (!isRecord(value)) return form.type === (value === null ? "null" : typeof value);
  const { type, properties = {}, required = [] } = form;
  return (
    type === "object" &&
    required.every((key) => key in value) &&
    Object.entries(value).every(
      ([key, inner]) =>
        !form.properties || (Object.hasOwn(properties, key) && formOf(properties[key], inner)),
    )
  );
}

/** The form that a value has, such as the beta among the distributions. */
export function formOf(schema: Schema, value: unknown): Schema | undefined {
  return formsOf(schema).find((form) => hasForm(form, value));
}

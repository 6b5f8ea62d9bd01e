import type { Model } from "@coexist/core";
import * as z from "zod";
import type { ModelCard } from "../explorer/settings/model-card.js";
import type { Schema } from "../explorer/settings/schema.js";

/** A model without its code, so that a page can show the controls and leave the rest to a worker. */
export function modelCard(model: Model): ModelCard {
  const { id, labels, examples, analyses = [] } = model;
  const schema = z.toJSONSchema(model.parameters, { io: "input", unrepresentable: "any" });
  return { id, labels, examples, analyses, schema: schema as Schema };
}

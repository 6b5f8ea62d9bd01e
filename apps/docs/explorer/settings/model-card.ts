import type { Model } from "@coexist/core";
import type { Schema } from "./schema.js";

/** What a page knows of a model. It is plain data, written when the manual is built. */
export interface ModelCard extends Pick<
  Required<Model>,
  "id" | "labels" | "examples" | "analyses"
> {
  schema: Schema;
}

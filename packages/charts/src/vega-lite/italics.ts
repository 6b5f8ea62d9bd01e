import type { Chart } from "@coexist/core/figures";
import { plainText, type Spec } from "./style.js";

/** Whether a text is only names, as in "A + B" or "A / B". Vega cannot slant a part of one. */
export function isAllNames(text: string, names: ReadonlySet<string>): boolean {
  return (
    names.has(text) ||
    text
      .replace(/^[+/] | [+/]$/g, "")
      .split(/ [+/] /)
      .every((part) => names.has(part))
  );
}

function textsIn(value: unknown, found: Set<string>): Set<string> {
  if (typeof value === "string") found.add(value);
  else if (typeof value === "object" && value !== null)
    for (const part of Object.values(value)) textsIn(part, found);
  return found;
}

/** Slants every label, legend entry and panel title of `spec` that names species. */
export function withItalics(spec: Spec, { italics = [] }: Chart): Spec {
  if (italics.length === 0) return spec;
  const names = new Set(italics.map(plainText));
  const panels = spec.concat as { title: Spec }[];
  for (const { title } of panels)
    if (isAllNames((title.text as string[]).join(" "), names)) title.fontStyle = "italic";
  // The texts are a value, so that no user's text becomes part of an expression.
  const params = [
    {
      name: "italics",
      value: [...textsIn(panels, new Set())].filter((text) => isAllNames(text, names)),
    },
  ];
  const style = (text: string): Spec => ({
    expr: `indexof(italics, ${text}) < 0 ? 'normal' : 'italic'`,
  });
  const config = spec.config as Record<string, Spec>;
  return {
    ...spec,
    params,
    config: {
      ...config,
      axis: { ...config.axis, labelFontStyle: style("datum.value") },
      legend: { ...config.legend, labelFontStyle: style("datum.value") },
      text: { fontStyle: style("datum.label || datum.text") },
    },
  };
}

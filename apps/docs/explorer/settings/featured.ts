import type { ControlGroup } from "./control-groups.js";
import type { Control } from "./controls.js";
import { sliderRange } from "./slider-range.js";

/** The paths that a page invites the reader to change, each with its telling range if it has one. */
export type Featured = Record<string, [from: number, to: number] | []>;

function feature(control: Control, [minimum, maximum]: Featured[string]): Control {
  const { title, range, value } = control;
  const fits = range && Number(value) >= Number(minimum) && Number(value) <= Number(maximum);
  const form = { type: range?.whole ? "integer" : "number", minimum, maximum };
  return { ...control, label: title, range: fits ? sliderRange(form, Number(maximum)) : range };
}

/** Moves the featured controls, where the settings have them, into a group in front. */
export function featuredFirst(groups: ControlGroup[], featured: Featured): ControlGroup[] {
  const all = groups.flatMap(({ controls }) => controls);
  const moved = Object.keys(featured).flatMap((path) => all.find((one) => one.path === path) ?? []);
  const front = moved.map((control) => feature(control, featured[control.path]));
  return [
    { id: "featured", title: "Start here", controls: front },
    ...groups.map((group) => ({
      ...group,
      controls: group.controls.filter((control) => !moved.includes(control)),
    })),
  ].filter(({ controls, shared }) => controls.length > 0 || shared?.length);
}

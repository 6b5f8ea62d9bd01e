import type { StudyView } from "@coexist/core";
import type { Row } from "@coexist/core/figures";

const NAME_COLUMNS = ["species", "competitor"];
const LIST_COLUMNS = ["members", "invaders"];

/** The view with its scenario's own labels in place of names, paths and treatments. */
export function relabelled(view: StudyView): StudyView {
  const labels = new Map(Object.entries(view.report?.labels ?? {}));
  if (labels.size === 0) return view;
  const labelOf = (name: string): string => labels.get(name) ?? name;
  const swept = view.axes.flatMap(({ path }) => [path, `params.${path}`]);
  const relabel = (row: Row): Row => {
    const changed = { ...row };
    for (const column of [...NAME_COLUMNS, ...swept])
      if (column in row) changed[column] = labels.get(String(row[column])) ?? row[column];
    for (const column of LIST_COLUMNS)
      if (column in row) changed[column] = String(row[column]).split(";").map(labelOf).join(";");
    return changed;
  };
  return {
    ...view,
    labels: {
      time: labels.get("time") ?? view.labels.time,
      abundance: labels.get("abundance") ?? view.labels.abundance,
    },
    axes: view.axes.map((axis) => ({ ...axis, title: labels.get(axis.path) })),
    tables: Object.fromEntries(
      Object.entries(view.tables).map(([name, rows]) => [name, rows?.map(relabel)]),
    ),
    portrait: view.portrait && { ...view.portrait, species: view.portrait.species.map(labelOf) },
  };
}

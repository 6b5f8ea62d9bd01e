// An analysis for any model: how rare does each species get on the way?

/** @type {import("@coexist/core").Analysis} */
export const bottlenecks = {
  name: "bottlenecks",
  tables: { bottlenecks: ["species", "lowest"] },
  measure({ simulation, context }) {
    const { species } = simulation;
    let lowest = species.map(() => Infinity);
    /** @type {import("@coexist/core").Observer["observe"]} */
    const observe = (_, now) => {
      lowest = lowest.map((low, s) => Math.min(low, now[s]));
    };
    simulation.run({ ...context, observer: { every: 1, observe } });
    return ({ abundance, persists }) => ({
      rows: { bottlenecks: species.map((name, s) => [name, lowest[s]]) },
      remarks: species
        .filter((_, s) => persists[s] && lowest[s] < abundance[s] / 100)
        .map((name) => `${name} came back from under 1% of its final abundance`),
    });
  },
  charts({ tables: { bottlenecks: rows = [] } }) {
    const data = rows.map((row) => ({ x: String(row.species), y: Number(row.lowest) }));
    const axes = { x: { title: "Species" }, y: { title: "Lowest abundance" } };
    const labels = { name: "bottlenecks", title: "Bottlenecks", caption: "One dot for each run." };
    return [
      {
        ...labels,
        panels: [{ kind: "plot", title: "", ...axes, layers: [{ mark: "points", data }] }],
      },
    ];
  },
};

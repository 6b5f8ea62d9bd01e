import type { DominancePanel } from "@coexist/core/figures";
import { imageLayers } from "./image-layers.js";
import { DIVERGING, INK, panelTitle, plainText, type Spec } from "./style.js";

const MOST_NAMED = 60;

export function dominancePanel({ title, species, matrix, persists }: DominancePanel): Spec {
  const count = species.length;
  const wins = matrix.map((row) => row.reduce((sum, chance) => sum + chance, 0));
  const order = [...species.keys()].sort((a, b) => wins[b] - wins[a]);
  const values = Float64Array.from(
    order.flatMap((row) => order.map((column) => matrix[row][column])),
  );
  const size = Math.max(240, Math.min(count, MOST_NAMED) * 11);
  const axis = (field: "x" | "y", label: string): Spec => ({
    field: "name",
    type: "nominal",
    scale: {
      type: "band",
      domain: order.map((s) => plainText(species[s])),
      paddingInner: 0,
      paddingOuter: 0,
    },
    axis: {
      title: label,
      labels: count <= MOST_NAMED,
      ticks: false,
      domain: false,
      labelFontSize: 9,
      labelPadding: field === "y" ? 15 : 4,
      labelOverlap: false,
      ...(count > MOST_NAMED && { titlePadding: 18 }),
    },
  });
  const [x, y] = [axis("x", "Against"), axis("y", "Species, most wins first")];
  const survivors = {
    data: {
      values: species.filter((_, s) => persists[s]).map((name) => ({ name: plainText(name) })),
    },
    mark: { type: "circle", x: -8, color: INK, opacity: 1, size: count > MOST_NAMED ? 12 : 36 },
    encoding: { y },
  };
  const image = imageLayers(
    { rows: count, columns: count, values },
    {
      ramp: DIVERGING,
      domain: [0, 1],
      legend: "Chance that the row wins",
      width: size,
      height: size,
      encoding: { x, y },
      fields: { name: plainText(species[0]) },
    },
  );
  return {
    title: panelTitle(title, size, "A dot marks each species that persists"),
    width: size,
    height: size,
    layer: [...image, survivors],
  };
}

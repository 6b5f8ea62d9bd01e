import type { PlotPanel } from "@coexist/core/figures";
import { pixelScale } from "./place-labels.js";
import { DART, plainText, type Spec } from "./style.js";

/** An arrowhead halfway along each layer that asks for one, as its length is seen. */
export function arrowheads(
  panel: PlotPanel,
  axes: { x: Spec; y: Spec },
  colour: Spec,
  lengths: [width: number, height: number],
): Spec[] {
  const paths = panel.layers.filter(({ arrow }) => arrow);
  if (paths.length === 0) return [];
  const [across, up] = (["x", "y"] as const).map((field, k) => {
    const values = panel.layers.flatMap(({ data }) => data.map((datum) => Number(datum[field])));
    return pixelScale(panel[field], values, lengths[k]);
  });
  return paths.flatMap(({ data, group }) => {
    const steps = data
      .slice(1)
      .map(({ x, y }, k) => ({
        x,
        y,
        dx: across(x) - across(data[k].x),
        dy: up(y) - up(data[k].y),
      }))
      .filter(({ dx, dy }) => Math.hypot(dx, dy) > 0);
    let left = steps.reduce((sum, { dx, dy }) => sum + Math.hypot(dx, dy), 0) / 2;
    const middle = steps.find(({ dx, dy }) => (left -= Math.hypot(dx, dy)) <= 0);
    if (!middle) return [];
    const angle = (-Math.atan2(middle.dy, middle.dx) * 180) / Math.PI;
    return {
      data: { values: [{ x: middle.x, y: middle.y, angle, group: group && plainText(group) }] },
      mark: {
        type: "point",
        shape: DART,
        filled: true,
        size: 60,
        opacity: 1,
        clip: true,
        aria: false,
      },
      encoding: {
        ...axes,
        angle: { field: "angle", type: "quantitative", scale: null },
        color: group === undefined ? { value: "#666666" } : colour,
      },
    };
  });
}

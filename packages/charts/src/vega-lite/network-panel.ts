import type { NetworkPanel } from "@coexist/core/figures";
import { extentOf } from "./extent.js";
import { layOutNetwork } from "./network-layout.js";
import { panelTitle, plainText, type Spec } from "./style.js";

const count = (number: number): string => number.toLocaleString("en-US");

export function networkPanel(
  { title, note, network, occupants }: NetworkPanel,
  colour: Spec,
  size: number,
): Spec {
  const { nodes, links } = layOutNetwork(network);
  const [[left, right], [bottom, top]] = (["x", "y"] as const).map((field) =>
    extentOf(nodes.map((node) => node[field])),
  );
  const side = Math.max(right - left, top - bottom) || 1;
  const margin = 0.04 * side;
  const toPixels = size / (side + 2 * margin);
  const height = Math.max(60, Math.round((top - bottom + 2 * margin) * toPixels));
  const pixels = nodes.map(({ x, y }) => ({
    x: Math.round(10 * (size / 2 + (x - (left + right) / 2) * toPixels)) / 10,
    y: Math.round(10 * (height / 2 - (y - (bottom + top) / 2) * toPixels)) / 10,
  }));
  const meanDegree = nodes.reduce((sum, { degree }) => sum + degree, 0) / nodes.length;
  const meanArea = Math.min(300, Math.max(4, (0.09 * size * height) / nodes.length));
  const patches = nodes
    .map(({ patch, degree }, node) => ({
      ...pixels[node],
      degree,
      area: Math.round(10 * Math.min(900, (meanArea * (degree + 0.5)) / (meanDegree + 0.5))) / 10,
      group: occupants && plainText(occupants[patch] ?? "(empty)"),
    }))
    .sort((a, b) => b.degree - a.degree);
  const at = (field: string): Spec => ({ field, type: "quantitative", scale: null });
  const whole = nodes.length === network.patches.length && links.length === network.source.length;
  const part = whole
    ? ""
    : `Drawn: ${count(nodes.length)} of ${count(network.patches.length)} patches, ${count(links.length)} of ${count(network.source.length)} links`;
  return {
    title: panelTitle(title, size, [note, "Area shows degree", part].filter(Boolean).join(". ")),
    width: size,
    height,
    layer: [
      {
        data: {
          values: links.map(([from, to]) => ({
            ...pixels[from],
            x2: pixels[to].x,
            y2: pixels[to].y,
          })),
        },
        mark: {
          type: "rule",
          color: "#999999",
          strokeWidth: links.length > 200 ? 0.4 : 1,
          opacity: links.length > 3000 ? 0.25 : 0.6,
          aria: false,
        },
        encoding: {
          x: { ...at("x"), axis: null },
          y: { ...at("y"), axis: null },
          x2: { field: "x2" },
          y2: { field: "y2" },
        },
      },
      {
        data: { values: patches },
        mark: { type: "circle", opacity: 0.9, aria: false },
        encoding: {
          x: { ...at("x"), axis: null },
          y: { ...at("y"), axis: null },
          size: at("area"),
          color: occupants ? colour : { value: "#555555" },
        },
      },
    ],
  };
}

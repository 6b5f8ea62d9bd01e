import type { NetworkPanel } from "@coexist/core/figures";
import { extentOf } from "@coexist/core/internal";
import { layOutNetwork } from "./network-layout.js";
import { DART, INK, panelTitle, plainText, type Spec } from "./style.js";

const MOST_NAMED = 30;

type Point = { x: number; y: number };

/** Two thirds of the way along, so that a link in each direction shows two. */
function arrowhead(from: Point, to: Point): Point & { angle: number } {
  const [across, down] = [to.x - from.x, to.y - from.y];
  return {
    x: from.x + (2 * across) / 3,
    y: from.y + (2 * down) / 3,
    angle: (Math.atan2(down, across) * 180) / Math.PI,
  };
}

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
  const margin = (nodes.length <= MOST_NAMED ? 0.1 : 0.04) * side;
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
  const position = { x: { ...at("x"), axis: null }, y: { ...at("y"), axis: null } };
  const small = nodes.length <= MOST_NAMED;
  const names = {
    data: {
      values: nodes.map(({ patch }, node) => ({
        ...pixels[node],
        name: plainText(network.patches[patch]),
      })),
    },
    mark: { type: "text", dy: -17, fontSize: 10, color: INK },
    encoding: { ...position, text: { field: "name" } },
  };
  const arrows = {
    data: { values: small ? links.map(([from, to]) => arrowhead(pixels[from], pixels[to])) : [] },
    mark: {
      type: "point",
      shape: DART,
      filled: true,
      size: 80,
      color: "#777777",
      opacity: 1,
      aria: false,
    },
    encoding: { ...position, angle: at("angle") },
  };
  const shares: [drawn: number, all: number, what: string][] = [
    [nodes.length, network.patches.length, "patches"],
    [links.length, network.source.length, "links"],
  ];
  const cuts = shares.flatMap(([drawn, all, what]) =>
    drawn < all ? `${count(drawn)} of ${count(all)} ${what}` : [],
  );
  const notes = [
    note,
    network.source.length > 0 ? "Area shows degree" : "No patch is linked",
    cuts.length > 0 && `Drawn: ${cuts.join(", ")}`,
  ];
  return {
    title: panelTitle(title, size, notes.filter(Boolean).join(". ")),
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
          ...position,
          x2: { field: "x2" },
          y2: { field: "y2" },
        },
      },
      {
        data: { values: patches },
        mark: { type: "circle", opacity: 0.9, aria: false },
        encoding: {
          ...position,
          size: at("area"),
          color: occupants ? colour : { value: "#555555" },
        },
      },
      ...(small && network.directed ? [arrows] : []),
      ...(small ? [names] : []),
    ],
  };
}

import type { GraphPanel } from "@coexist/core/figures";
import { DART, INK, panelTitle, plainText, type Spec, wrap } from "./style.js";
import { textWidth } from "./text-width.js";

const FONT_SIZE = 11;
const LINE_HEIGHT = 13;
const [PADDING, GAP, ROW_GAP, MARGIN] = [7, 26, 52, 64];
const NARROWEST = 360;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  lines: string[];
}

/** A row for each level, the lowest at the top. Boxes stand near those that lead to them. */
function layOut({ nodes, arrows }: GraphPanel): {
  boxes: Box[];
  rows: { level: number; y: number }[];
  width: number;
  height: number;
} {
  const levels = [...new Set(nodes.map(({ level }) => level))].sort((a, b) => a - b);
  const inRows = levels.map((level) =>
    [...nodes.keys()].filter((node) => nodes[node].level === level),
  );
  const boxes = nodes.map(({ label, level }): Box => {
    const lines = wrap(label, Math.max(14, 90 / inRows[levels.indexOf(level)].length));
    const width =
      Math.max(...lines.map((line) => textWidth({ fontSize: FONT_SIZE }, line))) + 2 * PADDING;
    return { x: NaN, y: NaN, width, height: lines.length * LINE_HEIGHT + 1.5 * PADDING, lines };
  });
  const filled = inRows.map((row) => row.reduce((sum, node) => sum + boxes[node].width, 0));
  const room = Math.max(NARROWEST, ...inRows.map((row, k) => filled[k] + GAP * row.length));
  let top = 0;
  const rows = inRows.map((row, k) => {
    const pull = (node: number): number => {
      const placed = arrows.flatMap(([from, to]) =>
        to === node && boxes[from].x >= 0 ? boxes[from].x : [],
      );
      return placed.reduce((sum, x) => sum + x, 0) / placed.length || MARGIN + room / 2;
    };
    const height = Math.max(...row.map((node) => boxes[node].height));
    const gap = (room - filled[k]) / row.length;
    let left = MARGIN + gap / 2;
    for (const node of row.toSorted((a, b) => pull(a) - pull(b))) {
      Object.assign(boxes[node], { x: left + boxes[node].width / 2, y: top + height / 2 });
      left += boxes[node].width + gap;
    }
    top += height + ROW_GAP;
    return { level: levels[k], y: boxes[row[0]].y };
  });
  return { boxes, rows, width: MARGIN + room, height: top - ROW_GAP / 2 };
}

/** Points along an arrow. One within a row dips below it, so as not to run through its neighbours. */
function courseOf(from: Box, to: Box): { x: number; y: number }[] {
  const direction = Math.sign(to.y - from.y);
  const edge = (box: Box, side: number, other: Box): [number, number] => [
    box.x + Math.max(-0.35, Math.min(0.35, (other.x - box.x) / 500)) * box.width,
    box.y + (side || 1) * (box.height / 2 + 1),
  ];
  const [[x0, y0], [x1, y1]] = [edge(from, direction, to), edge(to, -direction, from)];
  const dip = direction === 0 ? Math.min(1.4 * ROW_GAP, 30 + Math.abs(x1 - x0) / 5) : 0;
  return Array.from({ length: 21 }, (_, k) => {
    const t = k / 20;
    return { x: x0 + t * (x1 - x0), y: y0 + t * (y1 - y0) + 2 * dip * t * (1 - t) };
  });
}

export function graphPanel(panel: GraphPanel, colour: Spec): Spec {
  const { boxes, rows, width, height } = layOut(panel);
  const at = (field: string): Spec => ({ field, type: "quantitative", scale: null, axis: null });
  const position = { x: at("x"), y: at("y") };
  const courses = panel.arrows.map(([from, to]) => courseOf(boxes[from], boxes[to]));
  const heads = courses.map((course) => {
    const [before, end] = course.slice(-2);
    const angle = Math.atan2(end.y - before.y, end.x - before.x);
    return {
      x: end.x - 5 * Math.cos(angle),
      y: end.y - 5 * Math.sin(angle),
      angle: (angle * 180) / Math.PI,
    };
  });
  const frames = boxes.map(({ x, y, width: across, height: down }, node) => ({
    x: x - across / 2,
    x2: x + across / 2,
    y: y - down / 2,
    y2: y + down / 2,
    group: plainText(panel.nodes[node].group),
  }));
  const frame = (mark: Spec, fill: Spec): Spec => ({
    data: { values: frames },
    mark: { type: "rect", cornerRadius: 4, aria: false, ...mark },
    encoding: { ...position, x2: { field: "x2" }, y2: { field: "y2" }, ...fill },
  });
  const texts = (values: object[], align: string): Spec => ({
    data: { values },
    mark: { type: "text", align, fontSize: FONT_SIZE, color: INK },
    encoding: { ...position, text: { field: "text" } },
  });
  return {
    title: panelTitle(panel.title, width),
    width,
    height,
    layer: [
      {
        data: {
          values: courses.flatMap((course, arrow) =>
            course.map((point, order) => ({ ...point, arrow, order })),
          ),
        },
        mark: { type: "line", color: "#888888", strokeWidth: 1, aria: false },
        encoding: { ...position, detail: { field: "arrow" }, order: { field: "order" } },
      },
      frame({ color: "white" }, {}),
      frame({ fillOpacity: 0.4 }, { color: colour }),
      {
        data: { values: heads },
        mark: {
          type: "point",
          shape: DART,
          filled: true,
          size: 60,
          color: "#555555",
          opacity: 1,
          aria: false,
        },
        encoding: { ...position, angle: { ...at("angle"), axis: undefined } },
      },
      texts(
        boxes.flatMap(({ x, y, lines }) =>
          lines.map((text, k) => ({ x, y: y + (k - (lines.length - 1) / 2) * LINE_HEIGHT, text })),
        ),
        "center",
      ),
      texts(
        rows.map(({ level, y }) => ({ x: 0, y, text: `${level} ${panel.level}` })),
        "left",
      ),
    ],
  };
}

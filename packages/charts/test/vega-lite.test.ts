import { inflateSync, crc32 } from "node:zlib";
import { networkFromEdges } from "@coexist/core";
import { expect, test } from "vitest";
import { gridImage } from "../src/vega-lite/grid-image.js";
import { layOutNetwork } from "../src/vega-lite/network-layout.js";
import { placeLabels } from "../src/vega-lite/place-labels.js";
import { render } from "./render.js";

const axes = { x: { title: "Across" }, y: { title: "Up" } };
const chartOf = (...panels) => ({
  title: "Title",
  panels: panels.map((panel) => ({ title: "Panel", ...panel })),
});

test("every mark draws, with labelled axes, and gaps in the data do no harm", async () => {
  const data = [1, 2, 3].map((x) => ({ x, y: x === 2 ? NaN : x, low: x - 1, high: x + 1 }));
  const layers = ["region", "guide", "line", "points"].map((mark) => ({
    mark,
    data,
    group: "A",
    style: "solid",
  }));
  const bars = [{ mark: "bars", data: [{ x: "one", y: 1, label: "1.0" }] }];
  const svg = await render(
    chartOf({ kind: "plot", ...axes, layers }, { kind: "plot", ...axes, layers: bars }),
  );
  for (const text of ["Across", "Up", "A", "solid", "1.0"]) expect(svg).toContain(`>${text}<`);
});

test("a large map is one image, not a shape for each cell", async () => {
  const grid = {
    rows: 400,
    columns: 500,
    values: new Float64Array(200_000).map((_, cell) => cell % 97),
  };
  const svg = await render(chartOf({ kind: "map", legend: "Quality", grid }));
  expect(svg.match(/<image [^>]*data:image\/png/g)).toHaveLength(1);
  expect(svg.match(/<(path|rect)/g)!.length).toBeLessThan(60);
});

test("the image is a valid PNG with the lowest value first, the highest last and no data clear", () => {
  const address = gridImage(
    { rows: 1, columns: 3, values: Float64Array.of(2, NaN, 6) },
    ["#000000", "#ffffff"],
    [2, 6],
  );
  const png = Buffer.from(address.split(",")[1], "base64");
  const chunks = {};
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const end = at + 8 + png.readUInt32BE(at);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
    chunks[png.toString("latin1", at + 4, at + 8)] = png.subarray(at + 8, end);
  }
  const pixels = inflateSync(chunks["IDAT"]);
  expect([pixels[1], pixels[300], pixels[600]]).toEqual([1, 0, 255]);
});

test.each([
  "=1+1",
  "<script>",
  'a,"b"',
  "__proto__",
  "constructor",
  "Poa × jemtlandica",
  "x']+alert(1)+['",
])("%s stays text in every kind of panel", async (name) => {
  const network = networkFromEdges({ edges: [[1, 2]] });
  const panels = [
    { kind: "plot", ...axes, layers: [{ mark: "bars", group: name, data: [{ x: name, y: 1 }] }] },
    {
      kind: "phases",
      ...axes,
      legend: "Who",
      cells: [1, 2].map((x) => ({ x, y: 1, value: name })),
    },
    { kind: "network", network, occupants: [name, null] },
    {
      kind: "dominance",
      species: [name, "B"],
      matrix: [
        [0.5, 1],
        [0, 0.5],
      ],
      persists: [true, false],
    },
  ];
  for (const panel of panels) {
    const svg = await render(chartOf(panel));
    expect(svg).not.toContain("<script");
    expect(svg.replaceAll("\u200b", "")).toContain(
      `>${name.replace("<", "&lt;").replace(">", "&gt;")}<`,
    );
  }
});

test("a small directed network shows its names and arrows", async () => {
  const network = networkFromEdges({ edges: [["spring", "pool"]], directed: true });
  const svg = await render(chartOf({ kind: "network", network }));
  expect(svg).toMatch(/rotate\([^]*>spring<[^]*>pool</);
});

test.each([
  ["ring", 8, (patch) => (patch + 1) % 8],
  ["chain", 9, (patch) => patch + 1],
  ["tree", 14, (patch) => 14 - ((13 - patch) >> 1)],
])("a small %s is drawn without crossings", (_, length, next) => {
  const edges = Array.from({ length }, (_, patch) => [`p${patch}`, `p${next(patch)}`]);
  const { nodes, links } = layOutNetwork(networkFromEdges({ edges }));
  const lines = links.map((ends) => ends.map((node) => nodes[node]));
  const side = ([a, b], c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const splits = (line, [c, d]) => side(line, c) * side(line, d) < 0;
  expect(lines).toHaveLength(length);
  expect(lines.filter((a) => lines.some((b) => splits(a, b) && splits(b, a)))).toEqual([]);
});

test("a tournament is ordered by wins", async () => {
  const svg = await render(
    chartOf({
      kind: "dominance",
      species: ["weak", "strong"],
      matrix: [
        [0.5, 0],
        [1, 0.5],
      ],
      persists: [false, true],
    }),
  );
  expect(svg.indexOf(">strong<")).toBeLessThan(svg.indexOf(">weak<"));
});

test("a network keeps its coordinates; a huge one without any is drawn in part", () => {
  const located = {
    ...networkFromEdges({
      edges: [
        [1, 2],
        [1, 3],
      ],
    }),
    x: Float64Array.of(5, 6, 7),
    y: Float64Array.of(1, 0, 2),
  };
  expect(layOutNetwork(located).nodes.map(({ x, y, degree }) => [x, y, degree])).toEqual([
    [5, 1, 2],
    [6, 0, 1],
    [7, 2, 1],
  ]);
  const tree = networkFromEdges({
    edges: Array.from({ length: 20_000 }, (_, k) => [k >> 1, k + 1]),
  });
  const { nodes, links } = layOutNetwork(tree);
  expect([nodes.length, links.length]).toEqual([1500, 1499]);
});

test("labels of points that coincide take different places", () => {
  const data = [0, 1, 2].map(() => ({ x: 0.5, y: 0.5, label: "a name" }));
  placeLabels(
    data,
    { x: { title: "", domain: [0, 1] }, y: { title: "", domain: [0, 1] } },
    400,
    300,
  );
  expect(new Set(data.map((datum) => JSON.stringify(datum))).size).toBe(3);
});

test("a panel's own legend lists its groups alone, and a group keeps its colour", async () => {
  const data = [1, 2].map((x) => ({ x, y: x }));
  const plot = (groups, legends?) => ({
    kind: "plot",
    ...axes,
    legends,
    layers: groups.map((group) => ({ mark: "line", group, data })),
  });
  const chart = chartOf(plot(["A"]), plot(["B"]), plot(["B", "Other"], { group: "Own" }));
  const svg = await render({ ...chart, legends: { group: "Species" } });
  expect(svg.match(/legend titled[^"]*/g)).toEqual([
    expect.stringMatching(/Species.*A, B$/),
    expect.stringMatching(/Own.*B, Other$/),
  ]);
  expect(svg.match(/line mark"[^>]*stroke="#e69f00"/g)).toHaveLength(2);
});

test("an arrow points the way that its path runs on the page", async () => {
  const data = [0, 1, 2].map((k) => ({ x: -k, y: 0.5 + k / 0.72 }));
  const svg = await render(
    chartOf({
      kind: "plot",
      x: { title: "Across", domain: [-5, 0] },
      y: { title: "Up", domain: [0, 5] },
      layers: [{ mark: "guide", arrow: true, data }],
    }),
  );
  expect(Number(/rotate\((-1[\d.]+)\)/.exec(svg)![1])).toBeCloseTo(-135, 0);
});

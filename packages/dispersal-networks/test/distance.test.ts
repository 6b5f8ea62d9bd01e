import fc from "fast-check";
import { expect, test } from "vitest";
import { distanceNetwork } from "../src/index.js";

const between = (min: number, max: number) =>
  fc.integer({ min: 1000 * min, max: 1000 * max }).map((x) => x / 1000);

function expectLinks<Point extends { x: number; y: number } | { lat: number; lon: number }>(
  points: Point[],
  radius: number,
  distance: (a: Point, b: Point) => number,
) {
  const graph = distanceNetwork({
    patches: points.map((point, id) => ({ id, ...point })) as never,
    radius,
  });
  const wrong = points.flatMap((a, i) =>
    points.slice(0, i).filter((b, j) => {
      const excess = distance(a, b) - radius;
      return Math.abs(excess) > 1e-4 && graph.hasEdge(i, j) !== excess < 0;
    }),
  );
  expect(wrong).toEqual([]);
}

test("on a plane, links are those that a comparison of all pairs finds", () => {
  const points = fc.array(fc.record({ x: between(-9, 9), y: between(-9, 9) }), {
    minLength: 1,
    maxLength: 150,
    size: "max",
  });
  const property = fc.property(points, between(0, 12), (list, radius) =>
    expectLinks(list, radius, (a, b) => Math.hypot(a.x - b.x, a.y - b.y)),
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("on the globe they agree with the haversine, over the poles and the date line", () => {
  const rad = Math.PI / 180;
  const points = fc.array(fc.record({ lat: between(-90, 90), lon: between(-180, 360) }), {
    minLength: 1,
    maxLength: 150,
    size: "max",
  });
  const property = fc.property(points, between(0, 22_000), (list, radius) =>
    expectLinks(list, radius, (a, b) => {
      const haversine =
        Math.sin(((a.lat - b.lat) * rad) / 2) ** 2 +
        Math.cos(a.lat * rad) * Math.cos(b.lat * rad) * Math.sin(((a.lon - b.lon) * rad) / 2) ** 2;
      return 2 * 6371.0088 * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("patches across the date line are linked, and drawn side by side", () => {
  const patches = [179.5, -179.5].map((lon, id) => ({ id, lat: 0, lon }));
  const graph = distanceNetwork({ patches, radius: 111.2 });
  expect([graph.size, distanceNetwork({ patches, radius: 111.1 }).size]).toEqual([1, 0]);
  expect(graph.getNodeAttribute(1, "x") - graph.getNodeAttribute(0, "x")).toBeCloseTo(111.195, 2);
});

test("rounding cuts no link of exactly the radius", () => {
  const patches = Array.from({ length: 50 }, (_, id) => ({ id, x: id / 10, y: 0 }));
  expect(distanceNetwork({ patches, radius: 0.1 }).size).toBe(49);
});

test("a radius that gives too many links is refused", () => {
  const patches = Array.from({ length: 11_000 }, (_, id) => ({ id, x: id, y: 0 }));
  expect(() => distanceNetwork({ patches, radius: 1e6 })).toThrow(
    /^radius: .*limit.*smaller radius/,
  );
});

test("bad patches are named", () => {
  const patch = { id: "a", lat: 0, lon: 0 };
  expect(() => distanceNetwork({ patches: [patch, patch], radius: 1 })).toThrow(/patches.2.*"a"/);
  expect(() => distanceNetwork({ patches: [{ ...patch, lat: 120 }], radius: 1 })).toThrow(
    /patches.1.lat: is 120/,
  );
});

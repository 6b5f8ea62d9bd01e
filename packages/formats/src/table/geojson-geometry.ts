type Point = [x: number, y: number];

/** A geometry's centre, and how much it counts among others: by area, else by its points. */
interface Mass {
  centre: Point;
  area: number;
  points: number;
}

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new TypeError("its coordinates are not lists of numbers");
}

function pointOf(value: unknown): Point {
  const [x, y] = listOf(value);
  if (Number.isFinite(x) && Number.isFinite(y)) return [x, y] as Point;
  throw new TypeError("a position is not two numbers");
}

function combine(masses: Mass[]): Mass {
  const total = (of: (mass: Mass) => number): number => masses.reduce((sum, m) => sum + of(m), 0);
  const [area, points] = [total((mass) => mass.area), total((mass) => mass.points)];
  const share = (mass: Mass): number => (area > 0 ? mass.area / area : mass.points / points);
  const along = (axis: number): number =>
    total((mass) => (mass.points > 0 ? mass.centre[axis] * share(mass) : 0));
  return { centre: [along(0), along(1)], area, points };
}

const pointMass = (value: unknown): Mass => ({ centre: pointOf(value), area: 0, points: 1 });

/** The shoelace formula, taken from the first corner so that large coordinates lose no digits. */
function ringMass(value: unknown, isHole: boolean): Mass {
  const ring = listOf(value).map(pointOf);
  let [twice, x, y] = [0, 0, 0];
  for (let corner = 2; corner < ring.length; corner++) {
    const [a, b] = [ring[corner - 1], ring[corner]].map((p) => [
      p[0] - ring[0][0],
      p[1] - ring[0][1],
    ]);
    const cross = a[0] * b[1] - b[0] * a[1];
    twice += cross;
    x += (a[0] + b[0]) * cross;
    y += (a[1] + b[1]) * cross;
  }
  if (twice === 0) return combine(ring.map(pointMass));
  return {
    centre: [ring[0][0] + x / (3 * twice), ring[0][1] + y / (3 * twice)],
    area: (Math.abs(twice) / 2) * (isHole ? -1 : 1),
    points: ring.length,
  };
}

function polygonMass(rings: unknown): Mass {
  return combine(listOf(rings).map((ring, at) => ringMass(ring, at > 0)));
}

const masses = new Map<unknown, (coordinates: unknown[]) => Mass>([
  ["Point", pointMass],
  ["MultiPoint", (points) => combine(points.map(pointMass))],
  ["Polygon", polygonMass],
  ["MultiPolygon", (polygons) => combine(polygons.map(polygonMass))],
]);

/** A point, or the centroid of a polygon; nothing for an empty geometry. Throws a `TypeError`. */
export function centreOf(geometry: unknown): Point | undefined {
  if (geometry === null || geometry === undefined) return undefined;
  const { type, coordinates } = Object(geometry) as Record<string, unknown>;
  const massOf = masses.get(type);
  if (!massOf) {
    throw new TypeError(
      `its geometry is ${typeof type === "string" ? `a ${type.slice(0, 30)}` : "unknown"}`,
    );
  }
  if (listOf(coordinates).length === 0) return undefined;
  const { centre, points } = massOf(listOf(coordinates));
  return points > 0 ? centre : undefined;
}

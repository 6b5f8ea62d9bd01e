/** Where patches lie: on a plane, or with `x` as longitude and `y` as latitude in degrees. */
export interface Places {
  patches: string[];
  x: Float64Array;
  y: Float64Array;
  geographic: boolean;
}

export const earthRadius = 6371.0088; // km, the mean
const radians = Math.PI / 180;

/**
 * Points in space, where a great circle's chord is a straight line and neither the poles nor the
 * date line are special. An index sees only two axes, so the one that says least comes last.
 */
export function pointsOnGlobe({ x: lon, y: lat }: Places): Float64Array[] {
  const fromAxis = lat.map((degrees) => earthRadius * Math.cos(degrees * radians));
  const axes = [
    lon.map((degrees, patch) => fromAxis[patch] * Math.cos(degrees * radians)),
    lon.map((degrees, patch) => fromAxis[patch] * Math.sin(degrees * radians)),
    lat.map((degrees) => earthRadius * Math.sin(degrees * radians)),
  ];
  const squares = (axis: Float64Array): number => axis.reduce((sum, x) => sum + x * x, 0);
  return axes.sort((a, b) => squares(a) - squares(b));
}

/** Where to draw the patches. Degrees become km east and north, true to scale at the mean latitude. */
export function flatten({ x, y, geographic }: Places): { x: Float64Array; y: Float64Array } {
  if (!geographic) return { x, y };
  const sum = (of: (angle: number) => number): number =>
    x.reduce((total, degrees) => total + of(degrees * radians), 0);
  const middle = Math.atan2(sum(Math.sin), sum(Math.cos)) / radians;
  const narrowing = Math.cos((y.reduce((total, lat) => total + lat, 0) / y.length) * radians);
  const east = (degrees: number): number => ((degrees - middle + 540) % 360) - 180;
  return {
    x: x.map((degrees) => east(degrees) * radians * earthRadius * narrowing),
    y: y.map((degrees) => degrees * radians * earthRadius),
  };
}

import { emptyLinks, type LinkList } from "./link-list.js";

type Offset = [east: number, north: number];

const squaredLength = ([east, north]: Offset): number => east ** 2 + north ** 2;

/** One of each pair of opposite steps, out to a distance of `reach`, shortest first. */
function offsetsWithin(reach: number): Offset[] {
  const offsets: Offset[] = [];
  for (let north = 0; north <= reach; north++) {
    for (let east = north === 0 ? 1 : -reach; east <= reach; east++) {
      if (squaredLength([east, north]) < (reach + 1) ** 2) offsets.push([east, north]);
    }
  }
  return offsets.sort((a, b) => squaredLength(a) - squaredLength(b));
}

/** Steps that reach a little past `degree` neighbours, but never halfway round the torus. */
function offsetsFor(side: number, degree: number): Offset[] {
  return offsetsWithin(Math.min(Math.floor((side - 1) / 2), Math.ceil(Math.sqrt(degree)) + 1));
}

/** The degrees up to a little past `degree` that take in all patches within some distance. */
export function latticeDegrees(side: number, degree: number): number[] {
  const lengths = offsetsFor(side, degree).map(squaredLength);
  return lengths.flatMap((length, index) => (length === lengths[index + 1] ? [] : 2 * index + 2));
}

/** A square torus on which each patch is linked to its `degree` nearest: 4, 8, 12, 20, ... */
export function latticeLinks(side: number, degree: number): LinkList {
  const links = emptyLinks((side * side * degree) / 2);
  let link = 0;
  for (const [east, north] of offsetsFor(side, degree).slice(0, degree / 2)) {
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        links.source[link] = row * side + column;
        links.target[link++] = ((row + north) % side) * side + ((column + east + side) % side);
      }
    }
  }
  return links;
}

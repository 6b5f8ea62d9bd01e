import type { Community, Competitor } from "./community.js";
import type { Metacommunity } from "./metacommunity.js";
import { fillRoutes } from "./routes.js";

export interface KernelMemory {
  memory: WebAssembly.Memory;
  layoutAddress(): number;
  firstFreeAddress(): number;
}

const pageBytes = 65_536;
const speciesBytes = 32;
const roundUp = (count: number): number => 64 * Math.ceil(count / 64);
const routeCount = ({ network }: Competitor): number =>
  network.source.length * (network.directed ? 1 : 2);

/** Writes a community into the kernel's memory, as `Layout` and `Species` in assembly/state.ts. */
export function layOut(
  kernel: KernelMemory,
  { species, displacement }: Community,
): Pick<Metacommunity, "occupants" | "counts"> {
  const patches = species[0].network.patches.length;
  let free = roundUp(kernel.firstFreeAddress());
  const reserve = (bytes: number): number => (free += roundUp(bytes)) - roundUp(bytes);
  const layout = {
    species: reserve(speciesBytes * species.length),
    counts: reserve(4 * species.length),
    occupants: reserve(2 * patches),
    toBeat: reserve(2 * patches),
    frailty: reserve(patches),
    readiness: reserve(patches),
  };
  // Species with the same network and colonization share their routes.
  const owners = species.map((one) =>
    species.findIndex((x) => x.network === one.network && x.colonization === one.colonization),
  );
  const routes = species.map((one, rank) =>
    owners[rank] < rank
      ? []
      : [
          reserve(4 * (patches + 1)),
          reserve(4 * routeCount(one)),
          reserve(8 * patches),
          one.network.weight ? reserve(8 * routeCount(one)) : 0,
        ],
  );

  const lacking = free - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / pageBytes));
  const { buffer } = kernel.memory;
  // The padding after the last patch must never pass a shortlist.
  new Uint8Array(buffer).fill(0, layout.occupants, layout.readiness + roundUp(patches));
  const fields = [patches, Number(displacement), ...Object.values(layout)];
  new Uint32Array(buffer, kernel.layoutAddress()).set(fields);
  species.forEach((one, rank) => {
    const record = layout.species + speciesBytes * rank;
    new Float64Array(buffer, record, 2).set([one.colonization, one.extinction]);
    new Uint32Array(buffer, record + 16, 4).set(routes[owners[rank]]);
    if (owners[rank] < rank) return;
    const [first, target, silence, measure] = routes[rank];
    const arrays = {
      first: new Int32Array(buffer, first, patches + 1),
      target: new Int32Array(buffer, target, routeCount(one)),
      silence: new Float64Array(buffer, silence, patches),
      measure: one.network.weight && new Float64Array(buffer, measure, routeCount(one)),
    };
    fillRoutes(arrays, one);
  });
  return {
    occupants: new Uint16Array(buffer, layout.occupants, patches),
    counts: new Int32Array(buffer, layout.counts, species.length),
  };
}

import { type Dispersal, mountLanding, stayingAt } from "./dispersal.js";
import { balanced, type Links } from "./patch-links.js";

const BLOCK = 16;
const denseForms = new WeakMap<Links, Float64Array>();

/** For each block of targets, every source's shares of them. */
function denseForm(links: Links): Float64Array {
  const { starts, targets, shares } = links;
  const count = starts.length - 1;
  let dense = denseForms.get(links);
  if (dense) return dense;
  denseForms.set(links, (dense = new Float64Array(count * BLOCK * Math.ceil(count / BLOCK))));
  for (let x = 0; x < count; x++) {
    for (let link = starts[x]; link < starts[x + 1]; link++) {
      const within = targets[link] % BLOCK;
      dense[(targets[link] - within) * count + BLOCK * x + within] = shares[link];
    }
  }
  return dense;
}

/** A share of each patch's seeds leaves along its links. A patch without any keeps them all. */
export function amongPatches(links: Links, emigration: number): Dispersal {
  const { starts, targets, shares, logWeights } = links;
  const count = starts.length - 1;
  const dispersal: Dispersal = {
    staying: new Float64Array(count).map((_, x) =>
      starts[x + 1] > starts[x] ? 1 - emigration : 1,
    ),
    noise: 0,
    symmetric: logWeights && (() => amongPatches(balanced(links, logWeights), emigration)),
    spread(seeds, landed) {
      for (let x = 0; x < count; x++) landed[x] = stayingAt(dispersal, x) * seeds[x];
      for (let x = 0; x < count; x++) {
        for (let link = starts[x]; link < starts[x + 1]; link++) {
          landed[targets[link]] += emigration * shares[link] * seeds[x];
        }
      }
    },
    mount(workspace, flow) {
      const { arrivals, land } = mountLanding(workspace, flow, dispersal.staying, emigration);
      const isDense = 2 * targets.length >= count ** 2;
      const arrays = isDense ? [denseForm(links)] : [shares, starts, targets];
      const [held, ...indices] = arrays.map((array) => workspace.hold(array));
      const lists = workspace.spare("sources", workspace.threads * count);
      const record = workspace.record([], [flow.seeds, arrivals, count, held, lists, ...indices]);
      const transfer = isDense
        ? workspace.task("transferDense", Math.ceil(count / BLOCK), record)
        : workspace.task("transferSparse", 1, record);
      return () => {
        transfer();
        return land(0);
      };
    },
  };
  return dispersal;
}

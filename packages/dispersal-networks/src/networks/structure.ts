import type { Network } from "@coexist/core";
import { countComponents } from "./components.js";

export interface Structure {
  links: number;
  /** Over all patches, dividing by their number. */
  degreeVariance: number;
  components: number;
  largestWeight: number;
}

/** For each patch, the number of links that lead out of it. */
export function degreesOf({ patches, source, target, directed }: Network): Int32Array {
  const degrees = new Int32Array(patches.length);
  for (let link = 0; link < source.length; link++) {
    degrees[source[link]]++;
    if (!directed) degrees[target[link]]++;
  }
  return degrees;
}

function measure(network: Network): Structure {
  const { patches, source, weight, directed } = network;
  const mean = ((directed ? 1 : 2) * source.length) / patches.length;
  const squares = degreesOf(network).reduce((sum, degree) => sum + (degree - mean) ** 2, 0);
  return {
    links: source.length,
    degreeVariance: squares / patches.length,
    components: countComponents(network),
    largestWeight: weight?.reduce((most, value) => Math.max(most, value), 0) ?? 1,
  };
}

const measured = new WeakMap<Network, Structure>();

/** Measured once for each network, however many runs use it. */
export function structureOf(network: Network): Structure {
  const structure = measured.get(network) ?? measure(network);
  measured.set(network, structure);
  return structure;
}

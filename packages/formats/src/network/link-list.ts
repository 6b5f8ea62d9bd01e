import {
  limits,
  type Network,
  type NetworkFile,
  networkFromLinks,
  orderPatches,
  withoutWeightless,
} from "@coexist/core";
import { counted, type Notes } from "../reading.js";
import { warnOfAlikeNames } from "../table/alike-names.js";
import { describeRange, rangeOf } from "../value-range.js";
import { asDistances, namesDistance, obeysTriangles } from "./like-distances.js";

/** Gathers patches and links as a file gives them. */
export class LinkList {
  private readonly places = new Map<string, number>();
  private readonly source: number[] = [];
  private readonly target: number[] = [];
  private readonly weight: number[] = [];
  private readonly lines: number[] = [];

  private firstUnweighted = 0;
  private isWeighted = false;

  constructor(
    private readonly notes: Notes,
    private readonly options: Pick<NetworkFile, "distances">,
    /** Another way out of a repeated link, where the file offers one. */
    private readonly orFilter: string = "",
  ) {}

  /** The place of a patch, which is added if it is new. */
  patch(name: string, line: number): number {
    const place = this.places.get(name);
    if (place !== undefined) return place;
    this.notes.requireWithin(this.places.size + 1, limits.patches, "patches", line);
    return this.places.set(name, this.places.size).size - 1;
  }

  link(from: number, to: number, weight: number | undefined, line: number): void {
    const what = this.options.distances ? "distance" : "weight";
    if (Number.isNaN(weight) || (weight === undefined && this.options.distances)) {
      throw this.notes.fault(`the ${what} is missing; give a number or remove the link`, line);
    }
    if (weight === undefined) this.firstUnweighted ||= line;
    else if (weight >= 0) this.isWeighted = true;
    else throw this.notes.fault(`the ${what} ${weight} is negative; use 0 or more`, line);
    this.notes.requireWithin(this.lines.push(line), limits.links, "links", line);
    this.source.push(from);
    this.target.push(to);
    this.weight.push(weight ?? 1);
  }

  /** `weightName` is what the file calls its weights. */
  toNetwork(directed: boolean, weightName: string = ""): Network {
    const { notes, lines, source, target } = this;
    if (this.places.size === 0) throw notes.fault("has no patches; add some");
    if (this.isWeighted && this.firstUnweighted) {
      notes.warn("links without a weight have weight 1", this.firstUnweighted);
    }
    const patches = orderPatches(this.places.keys());
    warnOfAlikeNames(patches, notes);
    const newPlace = new Int32Array(patches.length);
    patches.forEach((name, place) => (newPlace[this.places.get(name) ?? 0] = place));
    let selfLinks = 0;
    for (let link = 0; link < source.length; link++) {
      source[link] = newPlace[source[link]];
      target[link] = newPlace[target[link]];
      if (source[link] === target[link]) selfLinks++;
    }
    const all = networkFromLinks(
      { patches, source, target, weight: this.weight, directed },
      (detail, link) =>
        notes.fault(detail.endsWith("keep one") ? detail + this.orFilter : detail, lines[link]),
    );
    const { weight, ...network } = this.options.distances ? all : withoutWeightless(all);
    const weightless = all.source.length - network.source.length;
    if (weightless > 0) notes.add(`${counted(weightless, "link")} of weight 0 left out`);
    const links = counted(network.source.length, `${directed ? "" : "un"}directed link`);
    notes.add(`${counted(patches.length, "patch", "patches")} and ${links}`);
    if (selfLinks > 0) notes.add(`${counted(selfLinks, "self-link")} left out`);
    if (!weight?.some((value) => value !== 1)) return network;
    const { distances } = this.options;
    notes.add(`${distances ? "distances" : "weights"} ${describeRange(rangeOf(weight))}`);
    // Only the weights' own name is sure to be about them; a file's may be about how they were made.
    const isNamed =
      namesDistance(weightName) || (namesDistance(notes.file) && rangeOf(weight).highest > 1);
    if (distances === undefined && (isNamed || (selfLinks === 0 && obeysTriangles(all)))) {
      notes.warn(
        `its weights look like distances, but the greater a weight, the stronger the link; if they are distances, ${asDistances}; if not, "distances: false"`,
      );
    }
    return { ...network, weight };
  }
}

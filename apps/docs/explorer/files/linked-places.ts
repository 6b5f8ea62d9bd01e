import type { Field, Files } from "@coexist/core";
import { NeighbourSearch, type Places, readPlaces } from "@coexist/core/internal";

const ends: Record<string, Field> = { source: { type: "text", aliases: ["from"] } };
const MOST_TRIED = 500;

/** The radius within which nine patches in ten have a neighbour, rounded up to two digits. */
function radiusFor(places: Places): number {
  const search = new NeighbourSearch(places);
  const { length } = places.patches;
  const nearest: number[] = [];
  for (let a = 0; a < length; a += Math.ceil(length / MOST_TRIED)) {
    let least = Infinity;
    for (let b = 0; b < length; b++) if (b !== a) least = Math.min(least, search.distance(a, b));
    nearest.push(least);
  }
  const reach = nearest.sort((a, b) => a - b)[Math.floor(nearest.length * 0.9)];
  if (!(reach > 0 && reach < Infinity)) return 1;
  const unit = 10 ** (Math.floor(Math.log10(reach)) - 1);
  return Number((Math.ceil(reach / unit) * unit).toPrecision(2));
}

const placesIn = (file: string, files: Files): Promise<Places | undefined> =>
  readPlaces({ file }, [], { files, warn() {} }).catch(() => undefined);

export async function countPlaces(file: string, files: Files): Promise<number | undefined> {
  return (await placesIn(file, files))?.patches.length;
}

/** A distance network to start from, if the file holds places and not links. */
export async function linkedPlaces(
  file: string,
  files: Files,
): Promise<{ kind: "distance"; file: string; radius: number } | undefined> {
  const places = await placesIn(file, files);
  if (!places || (await files.table({ file }, ends)).text.source) return undefined;
  return { kind: "distance", file, radius: radiusFor(places) };
}

import type { Files } from "@coexist/core";
import { keyInWords } from "@coexist/core/internal";
import type { DroppedFiles, FileSlot } from "../settings/file-slots.js";
import { type Params, type Settings, valueAt } from "../settings/params.js";
import { loadModel } from "../worker/load-model.js";
import { openFiles } from "../worker/open-files.js";
import { linkedPlaces } from "./linked-places.js";
import { makeRoom } from "./make-room.js";
import { mendParams } from "./mend-params.js";
import { isFromFile, lentBy } from "./page-values.js";

export interface Placing {
  /** With `{ file }` already standing in each of the slots. */
  settings: Settings;
  slots: FileSlot[];
  /** The parameters before that, which lend what the files lack. */
  before: Params;
  dropped: DroppedFiles;
}

export interface Placed {
  params: Params;
  /** What had to change for the files' sake. */
  note: string;
}

/** A file without options may be of another form than the usual: places, or a list of contests. */
async function formOf({ key, shape }: FileSlot, given: Params, files: Files): Promise<unknown> {
  if (Object.keys(given).length > 1) return given;
  const file = String(given.file);
  if (shape === "network") return (await linkedPlaces(file, files)) ?? given;
  if (key !== "tournament") return given;
  const model = await loadModel("tournament-metapop");
  const contests = { kind: "contests", file };
  for (const tournament of [given, contests]) {
    const params = { tournament, colonization: 1, mortality: 0.1 };
    if ((await mendParams(model, params, [], files)).isAccepted) return tournament;
  }
  return given;
}

function changesInWords(before: Params, after: Params, slots: FileSlot[]): string {
  const say = (words: string, keys: string[]): string[] =>
    keys.length > 0 ? [`${words}: ${keys.map(keyInWords).join(", ")}.`] : [];
  const own = Object.keys({ ...before, ...(valueAt(before, ["species", 0]) as Params) });
  const gone = own.filter(
    (key) => key !== "name" && after[key] === undefined && lentBy(after, key) === undefined,
  );
  const kept = Object.keys(after).filter((key) => !isFromFile(after[key]));
  const isLinked = slots.some(({ key }) => valueAt(after, [key, "radius"]) !== undefined);
  return [
    ...(isLinked ? ["Near patches are linked, as a start; set the radius under Network."] : []),
    ...say("Still set by this page, not by your files", kept),
    ...say("No longer set by this page", gone),
  ].join(" ");
}

/**
 * Fits the page's own values around the reader's files. Every file stays, with its options, so one
 * that does not go with another is reported by the run as the command line would report it.
 */
export async function placeFiles({ settings, slots, before, dropped }: Placing): Promise<Placed> {
  const model = await loadModel(settings.model);
  const { files } = openFiles(dropped);
  let start = settings.params;
  let lender = before;
  for (const slot of slots) {
    const given = { [slot.key]: await formOf(slot, start[slot.key] as Params, files) };
    start = await makeRoom({ ...start, ...given }, slot, files);
    if (slot.shape === "network") lender = await makeRoom({ ...lender, ...given }, slot, files);
  }
  const lenders = [lender, ...model.examples.map(({ params }) => params)];
  const { params } = await mendParams(model, start, lenders, files);
  return { params, note: changesInWords(before, params, slots) };
}

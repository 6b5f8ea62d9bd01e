import { setUpModel } from "@coexist/core";
import type { DroppedFiles, FileSlot } from "../settings/file-slots.js";
import { isRecord, type Params, type Settings, withValue } from "../settings/params.js";
import { linkedPlaces } from "./linked-places.js";
import { loadModel } from "./load-model.js";
import { openFiles } from "./open-files.js";

export interface Fit {
  params: Params;
  /** What had to change for the file's sake. */
  note?: string;
}

/** Leaves the species to be named by a file. They all take the first one's values. */
function withoutSpecies({ species, ...rest }: Params): Params {
  const first = Array.isArray(species) && isRecord(species[0]) ? species[0] : {};
  return { ...rest, ...withValue(first, ["name"], undefined) };
}

/** Repeats each list that has one value, or one matrix, for each of the `before` patches. */
function repeated(value: unknown, before: unknown, after: number): unknown {
  if (isRecord(value)) {
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, inner]) => [key, repeated(inner, before, after)]));
  }
  if (!Array.isArray(value)) return value;
  if (value.some(isRecord)) return value.map((entry) => repeated(entry, before, after));
  const isPerPatch =
    value.length === before && (!Array.isArray(value[0]) || Array.isArray(value[0][0]));
  return isPerPatch ? Array.from({ length: after }, (_, k) => value[k % value.length]) : value;
}

function onNetwork({ patches, species, ...rest }: Params, key: string, count: number): Fit {
  const shared = Array.isArray(species)
    ? species.map((entry) => withValue(entry, [key], undefined))
    : species;
  const params = withValue(rest, ["species"], shared);
  const stretched = repeated(params, patches, count) as Params;
  const note = `The values for each patch were repeated to cover the ${count} patches.`;
  return JSON.stringify(stretched) === JSON.stringify(params)
    ? { params }
    : { params: stretched, note };
}

/**
 * Puts a file into the settings, changing as little else as it can. If nothing makes it fit, the
 * file goes in as it is, and the run says what is wrong.
 */
export async function fitFile(request: {
  settings: Settings;
  slot: FileSlot;
  file: string;
  dropped: DroppedFiles;
}): Promise<Fit> {
  const { settings, slot, file, dropped } = request;
  const model = await loadModel(settings.model);
  const { files } = openFiles(dropped);
  const put = (params: Params): Params => ({ ...params, [slot.key]: { file } });
  const fits: Fit[] = [{ params: put(settings.params) }];
  const places = slot.shape === "network" && (await linkedPlaces(file, files));
  if (places) {
    const fit = onNetwork(
      { ...settings.params, [slot.key]: places.network },
      slot.key,
      places.count,
    );
    const note = `Patches within ${places.network.radius} of each other are linked, as a start.`;
    fits[0] = { params: fit.params, note: `${note} ${fit.note ?? ""}`.trim() };
  } else if (slot.shape === "network") {
    const network = await files.network({ file }).catch(() => undefined);
    if (network) fits[0] = onNetwork(put(settings.params), slot.key, network.patches.length);
  }
  if (slot.shape === "grid") {
    const { title, params } = model.examples[0];
    fits.push({ params: put(params), note: `All other values come from "${title}".` });
  }
  if (slot.shape === "table") {
    const note = "What the table does not give is shared, at the former first species' values.";
    fits.push({ params: put(withoutSpecies(settings.params)), note });
  }
  if (slot.shape === "matrix") {
    const note = "The file names the species, and they share all other values.";
    fits.push({ params: withoutSpecies(put(settings.params)), note });
    for (const { title, params } of model.examples.filter(({ params }) => slot.key in params)) {
      fits.push({
        params: withoutSpecies(put(params)),
        note: `${note} Those come from "${title}".`,
      });
    }
  }
  if (slot.key === "tournament") {
    const params = { ...withoutSpecies(settings.params), tournament: { kind: "contests", file } };
    fits.push({ params, note: "The file lists contests. Its species share all other values." });
  }
  for (const fit of fits) {
    if (await setUpModel(model, fit.params, { files }).catch(() => undefined)) return fit;
  }
  return fits[0];
}

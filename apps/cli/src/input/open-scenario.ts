import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, isInputError, type Scenario } from "@coexist/core";
import { decodeText } from "@coexist/formats";
import { parseScenario, type ScenarioSource, scenarioSource } from "@coexist/studies";
import { type Manifest, parseManifest } from "../folder/manifest.js";
import { warn } from "../terminal/messages.js";
import { readInput, type Whereabouts } from "./input-files.js";

/** A scenario and the place of its files. */
export interface OpenedScenario<Contents = Scenario> {
  source: ScenarioSource<Contents>;
  whereabouts: Whereabouts;
  /** Present for a replay. */
  manifest?: Manifest;
}

function looksLikeManifest(text: string): boolean {
  return (
    /^\s*\{/.test(text) && /"formatVersion"\s*:/.test(text) && /"(scenario|figures)"\s*:/.test(text)
  );
}

/** Opens a file or a manifest, whichever `file` is. `check` is for what is not a model's scenario. */
export function openSource<Contents = Scenario>(
  file: string,
  check?: (value: unknown) => Contents,
): OpenedScenario<Contents> {
  const bytes = readInput(file, file);
  if (!bytes)
    throw new InputError(
      `${file}: no such file; check the path, or write a scenario with "coexist init MODEL"`,
    );
  const text = decodeText(bytes, {
    file,
    onRead: ({ warnings }) => {
      if (warnings.length > 0)
        warn(
          `${file} is not UTF-8, so its encoding was guessed; if names look wrong, save it as UTF-8.`,
        );
    },
  });
  const folder = dirname(resolve(file));
  if (!looksLikeManifest(text))
    return { source: parseScenario(text, file, check), whereabouts: { folder } };

  const manifest = parseManifest(text, file);
  if ("figures" in manifest) {
    throw new InputError(
      `${file} lists reproduced figures; replay the manifest.json in one of their folders, or run "coexist reproduce" again`,
    );
  }
  const recorded = manifest.inputs.map(({ path, sha256, copy, original }) => ({
    path,
    sha256,
    location:
      [copy, original, path]
        .map((name) => resolve(folder, name))
        .find((candidate) => existsSync(candidate)) ?? join(folder, copy),
  }));
  const source = scenarioSource(manifest.scenario, file, undefined, check);
  return { source, whereabouts: { recorded }, manifest };
}

/** Whether a file, or the manifest of a folder, describes a fit: it has data, and no model. */
export function holdsFit(file: string): boolean {
  const isFit = (value: unknown): boolean => "data" in Object(value) && !("model" in Object(value));
  try {
    return openSource(file, isFit).source.scenario;
  } catch {
    return false;
  }
}

/** Opens a model's scenario, or the manifest of its results. */
export function openScenario(file: string): OpenedScenario {
  try {
    return openSource(file);
  } catch (error) {
    if (!isInputError(error) || !holdsFit(file)) throw error;
    throw new InputError(`${file} is a fit, not a model's scenario; use: coexist fit ${file}`);
  }
}

import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@coexist/core";
import { decodeText } from "@coexist/formats";
import { parseScenario, type ScenarioSource, scenarioSource } from "@coexist/studies";
import { type Manifest, parseManifest } from "../folder/manifest.js";
import { warn } from "../terminal/messages.js";
import { readInput, type Whereabouts } from "./input-files.js";

/** A scenario and the place of its files. */
export interface OpenedScenario {
  source: ScenarioSource;
  whereabouts: Whereabouts;
  /** Present for a replay. */
  manifest?: Manifest;
}

function looksLikeManifest(text: string): boolean {
  return (
    /^\s*\{/.test(text) && /"formatVersion"\s*:/.test(text) && /"(scenario|figures)"\s*:/.test(text)
  );
}

/** Opens a scenario file or a manifest, whichever `file` holds. */
export function openScenario(file: string): OpenedScenario {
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
    return { source: parseScenario(text, file), whereabouts: { folder } };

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
  return { source: scenarioSource(manifest.scenario, file), whereabouts: { recorded }, manifest };
}

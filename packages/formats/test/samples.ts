import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Field, Grid, Network } from "@coexist/core";
import { expect } from "vitest";
import { createFiles } from "../src/index.js";

const folder = new URL("fixtures/", import.meta.url);

export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const fixture = (path: string) => new Uint8Array(readFileSync(new URL(path, folder)));
export const fixtureFiles = createFiles(async (path) =>
  existsSync(new URL(path, folder)) ? fixture(path) : undefined,
);

/** Fixtures whose names begin alike hold the same data, saved by different programs. */
export const fixturesNamed = (start: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.includes(`/${start}`) && !path.endsWith(".prj"))
    .sort();

export const speciesFields: Record<string, Field> = {
  name: { type: "text", required: true, aliases: ["species"] },
  fecundity: { type: "number" },
  seedSurvival: { type: "number" },
};

export const rowsOf = ({ rows, columns, values }: Grid) =>
  Array.from({ length: rows }, (_, row) => [
    ...values.subarray(row * columns, (row + 1) * columns),
  ]);

/** Links as "a>b" or, undirected and in alphabetical order, "a-b"; with ":weight" if they have one. */
export const linksOf = ({ patches, source, target, weight, directed }: Network) =>
  Array.from(source, (from, link) => {
    const ends = [patches[from], patches[target[link]]];
    return (directed ? ends.join(">") : ends.sort().join("-")) + (weight ? `:${weight[link]}` : "");
  })
    .sort()
    .join(" ");

/** Matches an InputError whose message matches. */
export const refusal = (message: RegExp) => ({
  name: "InputError",
  message: expect.stringMatching(message),
});

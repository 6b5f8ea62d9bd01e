// Copies figures and verdicts into the gallery: pnpm -F @coexist/docs gallery FOLDER
// Figures that the folder lacks keep their earlier record.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError, isInputError } from "@coexist/core";
import { figures } from "../catalogue.js";
import { site, writeSiteFile } from "../site-folder.js";
import { pictureAddress, readGallery, RECORDS } from "./records.js";
import { readReproduction } from "./reproduction.js";

async function update(folder?: string): Promise<void> {
  if (!folder) throw new InputError('name a folder that "coexist reproduce --out FOLDER" wrote');
  const { finished, unfinished } = await readReproduction(
    resolve(process.env.INIT_CWD ?? ".", folder),
  );
  for (const { figure, webp } of finished)
    writeSiteFile(`public${pictureAddress(figure.id)}`, webp);
  const known = [...finished.map(({ figure }) => figure), ...readGallery()];
  const kept = figures.flatMap(({ id }) => known.find((record) => record.id === id) ?? []);
  const isKept = ({ id }: { id: string }): boolean => kept.some((record) => record.id === id);
  for (const { id } of known.filter((record) => !isKept(record))) {
    rmSync(join(site, "public", pictureAddress(id)), { force: true });
  }
  writeSiteFile(RECORDS, `${JSON.stringify(kept, null, 2)}\n`);

  const missing = figures.filter((figure) => !isKept(figure)).map(({ id }) => id);
  console.log(`Copied ${finished.length}; the gallery has ${kept.length} of ${figures.length}.`);
  if (unfinished.length > 0) console.log(`Unfinished in the folder: ${unfinished.join(", ")}`);
  if (missing.length > 0) console.log(`Missing from the gallery: ${missing.join(", ")}`);
}

await update(process.argv[2]).catch((error: unknown) => {
  if (!isInputError(error)) throw error;
  console.error(`Error: ${error.message}`);
  process.exitCode = 2;
});

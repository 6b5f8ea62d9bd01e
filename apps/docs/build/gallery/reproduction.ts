import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coexist/core";
import sharp from "sharp";
import type { GalleryFigure } from "./records.js";

const MOST_BYTES = 150_000;
const WIDTHS = [1500, 1200, 1000, 800];

/** What the gallery reads of a figure's record in manifest.json. */
interface FigureRecord extends Omit<GalleryFigure, "claims" | "picture"> {
  size: string;
  settings: string[];
  claims?: GalleryFigure["claims"];
}

export interface Reproduction {
  finished: { figure: GalleryFigure; webp: Buffer }[];
  /** Ids of the figures that have no verdicts or no picture yet. */
  unfinished: string[];
}

function readRecords(folder: string): FigureRecord[] {
  const file = join(folder, "manifest.json");
  const { figures } = (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {}) as {
    figures?: FigureRecord[];
  };
  if (!figures) {
    throw new InputError(`${folder} has no figures; name a folder that "coexist reproduce" wrote`);
  }
  for (const { id, size, settings } of figures) {
    const change = size === "published" ? settings.join(", ") : "--quick";
    if (change) throw new InputError(`${id} was run with ${change}; reproduce it as published`);
  }
  return figures;
}

/** The widest version of a picture that is small enough to commit. */
async function shrink(file: string): Promise<{ webp: Buffer; width: number; height: number }> {
  for (const width of WIDTHS) {
    const { data, info } = await sharp(file)
      .resize({ width, withoutEnlargement: true })
      .webp({ quality: 80, smartSubsample: true })
      .toBuffer({ resolveWithObject: true });
    if (data.length <= MOST_BYTES || width === WIDTHS.at(-1)) {
      return { webp: data, width: info.width, height: info.height };
    }
  }
  throw new Error("there is no width to try");
}

/** Reads a folder that `coexist reproduce` wrote. Refuses any but the published settings. */
export async function readReproduction(folder: string): Promise<Reproduction> {
  const found: Reproduction = { finished: [], unfinished: [] };
  for (const { id, title, caption, citations, claims } of readRecords(folder)) {
    const png = join(folder, "figures", `${id.replace("/", "-")}.png`);
    if (claims && existsSync(png)) {
      const { webp, ...picture } = await shrink(png);
      found.finished.push({ figure: { id, title, caption, citations, claims, picture }, webp });
    } else found.unfinished.push(id);
  }
  return found;
}

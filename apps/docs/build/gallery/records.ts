import { readFileSync } from "node:fs";
import { join } from "node:path";
import { site } from "../site-folder.js";

/** A figure as `coexist reproduce` left it at published size. */
export interface GalleryFigure {
  id: string;
  title: string;
  caption: string;
  citations: string[];
  claims: {
    claim: string;
    paper: string;
    measured: string;
    verdict: "holds" | "unclear" | "differs";
    basis: "source" | "construction" | "ours";
  }[];
  /** In pixels. */
  picture: { width: number; height: number };
}

export const RECORDS = "build/gallery/figures.json";

/** Where the site serves a figure's picture. */
export const pictureAddress = (id: string): string => `/figures/${id.replace("/", "-")}.webp`;

export function readGallery(): GalleryFigure[] {
  return JSON.parse(readFileSync(join(site, RECORDS), "utf8")) as GalleryFigure[];
}

import { join } from "node:path";
import sharp from "sharp";
import { site, writeSiteFile } from "../site-folder.js";
import { type GalleryFigure, pictureAddress } from "./records.js";

export const THUMBNAIL = { width: 400, height: 280 };

/** From the gallery's index. */
export const thumbnailAddress = (id: string): string => `./thumbnails/${id.replace("/", "-")}.webp`;

export async function writeThumbnails(figures: GalleryFigure[]): Promise<void> {
  for (const { id } of figures) {
    const picture = sharp(join(site, "public", pictureAddress(id)));
    const small = picture.resize({ ...THUMBNAIL, fit: "contain", background: "white" });
    writeSiteFile(
      join("gallery", thumbnailAddress(id)),
      await small.webp({ effort: 1 }).toBuffer(),
    );
  }
}

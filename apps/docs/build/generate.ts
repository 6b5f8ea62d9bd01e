// Writes the parts of the manual that are derived from the packages. Git ignores them.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeApiReference } from "./api-reference.js";
import { models } from "./catalogue.js";
import { galleryPages } from "./gallery/pages.js";
import { readGallery } from "./gallery/records.js";
import { writeThumbnails } from "./gallery/thumbnails.js";
import { homeReel } from "./home-reel.js";
import { limitsTable } from "./limits-table.js";
import { modelCard } from "./model-card.js";
import { parameterTable } from "./parameter-table.js";
import { site, writeSiteFile } from "./site-folder.js";

for (const folder of ["generated", "gallery", "api"]) {
  rmSync(join(site, folder), { recursive: true, force: true });
}
for (const model of models) {
  writeSiteFile(`generated/${model.id}.md`, parameterTable(model));
  writeSiteFile(`generated/${model.id}.json`, JSON.stringify(modelCard(model)));
}
writeSiteFile("generated/limits.md", limitsTable());
writeSiteFile("generated/home.json", JSON.stringify(await homeReel()));
const gallery = readGallery();
for (const [path, page] of galleryPages(gallery)) writeSiteFile(path, page);
await writeThumbnails(gallery);
await writeApiReference();

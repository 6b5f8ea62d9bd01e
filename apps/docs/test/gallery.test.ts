import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { figures } from "../build/catalogue.js";
import { pictureAddress, readGallery } from "../build/gallery/records.js";
import { readReproduction } from "../build/gallery/reproduction.js";
import { builtSite } from "../build/site-folder.js";
import { inScratchFolder } from "./scratch-folder.js";

describe("the gallery", () => {
  const gallery = readGallery();

  it("has each figure and claim of the packages (else: pnpm -F @coexist/docs gallery FOLDER)", () => {
    const words = ({ id, title, caption, claims }: (typeof figures | typeof gallery)[number]) => ({
      id,
      title,
      caption,
      claims: claims.map(({ claim, paper, basis = "source" }) => ({ claim, paper, basis })),
    });
    expect(gallery.map(({ id }) => id)).toEqual(figures.map(({ id }) => id));
    expect(gallery.map(words)).toEqual(figures.map(words));
  });

  it("shows each with a small picture, its verdicts and its command", () => {
    for (const { id, claims } of gallery) {
      const html = readFileSync(join(builtSite, `gallery/${id.split("/")[0]}.html`), "utf8");
      const section = html
        .split("<h2 ")
        .find((part) => part.includes(`src="${pictureAddress(id)}"`))!;
      const verdicts = [...section.matchAll(/class="verdict (\w+)"/g)].map(
        ([, verdict]) => verdict,
      );
      expect(verdicts).toEqual(claims.map(({ verdict }) => verdict));
      expect(section.replace(/<[^>]*>/g, "")).toContain(`coexist reproduce ${id}`);
      expect(statSync(join(builtSite, pictureAddress(id))).size).toBeLessThan(200_000);
    }
    expect(gallery.length).toBeGreaterThan(0);
  });
});

describe("reading a reproduction", () => {
  const claims = [{ claim: "A wins", paper: "always", measured: "3 of 4", verdict: "differs" }];
  const record = {
    id: "a/fig1",
    title: "T",
    caption: "C",
    size: "published",
    settings: [],
    claims,
  };
  const read = (...records: object[]) =>
    inScratchFolder(async (folder) => {
      const create = { width: 3000, height: 1000, channels: 3, background: "white" } as const;
      folder.write("figures/a-fig1.png", await sharp({ create }).png().toBuffer());
      folder.write("manifest.json", JSON.stringify({ figures: records }));
      return readReproduction(folder.path);
    });

  it("takes finished figures with a smaller picture, and lists the others", async () => {
    const { finished, unfinished } = await read(record, {
      ...record,
      id: "a/fig2",
      claims: undefined,
    });
    expect(finished).toMatchObject([{ figure: { claims, picture: { width: 1500, height: 500 } } }]);
    expect(unfinished).toEqual(["a/fig2"]);
  });

  it("refuses the quick size, changed settings and a folder without figures", async () => {
    await expect(read({ ...record, size: "quick" })).rejects.toThrow("a/fig1 was run with --quick");
    await expect(read({ ...record, settings: ["steps=5"] })).rejects.toThrow("run with steps=5");
    await expect(readReproduction(builtSite)).rejects.toThrow("has no figures");
  });
});

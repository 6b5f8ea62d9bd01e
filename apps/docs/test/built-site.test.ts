import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeParameters } from "@coexist/studies";
import { describe, expect, it } from "vitest";
import { sidebar } from "../.vitepress/sidebar.js";
import { entryPoints } from "../build/api-reference.js";
import { brokenLinks } from "../build/broken-links.js";
import { models } from "../build/catalogue.js";
import { builtSite } from "../build/site-folder.js";
import { pages } from "./pages.js";
import { inScratchFolder } from "./scratch-folder.js";

const html = (page: string) => readFileSync(join(builtSite, `${page}.html`), "utf8");

describe("the built manual", () => {
  it("has every page in its sidebar", () => {
    const linked = sidebar.flatMap(({ items = [] }) => items.map(({ link }) => link));
    const addresses = pages.filter((page) => !/^(index|api\/.*)$/.test(page));
    expect(linked).toEqual(
      expect.arrayContaining(addresses.map((page) => `/${page.replace(/index$/, "")}`)),
    );
  });

  it.each(models)("lists the parameters of $id, beside typeset equations", (model) => {
    const page = html(`models/${model.id}`);
    for (const { path, accepts } of describeParameters(model)) {
      expect(page).toContain(`<code>${path}</code>`);
      expect(page).toContain(
        `"Accepts">${accepts.replaceAll(">", "&gt;").replaceAll("<", "&lt;")}</td>`,
      );
    }
    expect(page).toContain("<mjx-container");
    expect(page).not.toContain("data-mjx-error");
  });

  it.each(entryPoints())("documents what $specifier exports", async ({ specifier, page }) => {
    const reference = html(`api/${page}`);
    const names = Object.keys(await import(specifier));
    expect(names.filter((name) => !reference.includes(`id="${name.toLowerCase()}`))).toEqual([]);
    expect(reference).toContain(specifier);
  });
});

it("the link check finds missing pages, anchors and pictures, and other hosts", () =>
  inScratchFolder(async (folder) => {
    const good =
      '<a href="/a/#here"></a><a href="https://example.org/"></a><a href="#top" id="top"></a>';
    const bad = '<a href="b.html"></a><a href="a/#gone"></a><img alt="" src="/c.png">';
    folder.write("index.html", `${good}${bad}<script src="//example.org/d.js"></script>`);
    folder.write("a/index.html", '<h2 id="here"></h2>');
    expect(brokenLinks(folder.path)).toEqual([
      "/index.html: b.html does not exist",
      "/index.html: a/#gone has no such anchor",
      "/index.html: /c.png does not exist",
      "/index.html: //example.org/d.js is loaded from another host",
    ]);
  }));

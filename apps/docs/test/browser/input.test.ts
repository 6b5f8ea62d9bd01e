import { join } from "node:path";
import { readOutputTable } from "@coexist/formats";
import { describe, expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { site } from "../../build/site-folder.js";
import { hasBrowser, patiently, useBrowser } from "./visit.js";

const HOSTILE = `<img src=x onerror="alert(1)"></svg><script>alert(2)</script>{{ 6 * 7 }}`;
const linkTo = (model: string, changes: object) => {
  const { params } = models.find(({ id }) => id === model)!.examples[0];
  return { model, seed: 1, params: { ...params, ...changes } };
};

describe.skipIf(!hasBrowser)("in Chromium", () => {
  const open = useBrowser();

  it("uses a dropped grid without sending it, and says what is wrong with a bad one", async () => {
    const visit = await open();
    const preset = await visit.explore("bh-spatial");
    const header = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -9\n";
    await visit.drop("landscape", "meadow.asc", `${header}1 2 3\n4 -9 6\n`);
    expect(readOutputTable(await visit.download("runs.csv"))[0].patches).toBe(5);
    expect(await visit.page.locator(".readings").innerText()).toContain("Read meadow.asc");

    await visit.button("Copy the link").click();
    const colleague = await open();
    await colleague.go(visit.page.url());
    expect(await colleague.answer()).toContain("meadow.asc is not in this browser");

    const message = await visit.drop("landscape", "torn.asc", `${header}1 2 3\n4 five 6\n`);
    expect(message).toMatch(/torn\.asc, line 8.*five/);
    expect(await visit.page.locator(".readings").innerText()).toContain(message);
    await visit.button("Remove torn.asc").click();
    expect(await visit.answer()).toBe(preset);
    const isOwnAsset = ({ url, method }: (typeof visit.requests)[number]) =>
      method === "GET" && /^blob:|\.(html|js|css|svg)$/.test(url);
    expect(visit.requests.filter((request) => !isOwnAsset(request))).toEqual([]);
  });

  it("keeps a table of species when a matrix comes, and the matrix when the table goes", async () => {
    const visit = await open();
    await visit.explore("bh-local");
    await visit.drop("species", "rates.csv", "name,fecundity\noak,2\nash,40\n");
    expect(await visit.drop("competition", "alpha.csv", ",oak,ash\noak,x,1\n")).toContain(
      "alpha.csv",
    );
    const matrix = ",oak,ash\noak,0.1,0.1\nash,0.12,0.12\n";
    expect(await visit.drop("competition", "alpha.csv", matrix)).toContain("oak is lost");
    await visit.button("Remove rates.csv").click();
    await expect.poll(() => visit.answer(), patiently).toContain("ash is lost");
  });

  it("uses a chosen network", async () => {
    const visit = await open();
    await visit.explore("dispersal-networks");
    const buffer = Buffer.from("from,to\na,b\nb,c\nc,a\nc,d\n");
    await visit
      .field("network file")
      .setInputFiles({ name: "ponds.csv", mimeType: "text/csv", buffer });
    await visit.page.getByText("Read ponds.csv").waitFor();
    expect(readOutputTable(await visit.download("runs.csv"))[0].patches).toBe(4);
  });

  it.each([
    ["bh-spatial", "landscape", "gdal/grid-zstd.tif", "GeoTIFF"],
    ["source-sink", "network", "graphs/placed.graphml", "GraphML"],
    ["bh-local", "species", "xlsx/study.xlsx", "Poa annua"],
  ])("%s takes its %s from a chosen %s", async (model, key, fixture, telltale) => {
    const visit = await open();
    const preset = await visit.explore(model);
    const file = join(site, "../../packages/formats/test/fixtures", fixture);
    await visit.field(`${key} file`).setInputFiles(file);
    await visit.page.locator(".readings :is(.fault, p:has-text('Read '))").first().waitFor();
    expect(await visit.answer()).not.toBe(preset);
    expect(await visit.state()).toBe("done");
    expect(await visit.page.locator(".readings").innerText()).toContain(telltale);
  });

  it("keeps hostile names in a link, a file and a file's name as text", async () => {
    const visit = await open();
    const species = [{ name: HOSTILE }, { name: "__proto__" }];
    const link = linkTo("tournament-metapop", {
      species,
      tournament: [
        [0.5, 1],
        [0, 0.5],
      ],
      duration: 500,
    });
    expect(await visit.explore(link)).toContain(HOSTILE);
    await visit.page.getByText("Figures of the run").click();
    const svg = await visit.download("trajectories.svg");
    expect(svg).toContain("&lt;img");
    expect(svg).not.toMatch(/<(img|script)/);

    const cell = `"${HOSTILE.replaceAll('"', '""')}!"`;
    const text = `,${cell},b\n${cell},0.5,1\nb,0,0.5\n`;
    expect(await visit.drop("tournament", "<b onclick=alert(3)>.csv", text)).toContain(
      `${HOSTILE}!`,
    );
    expect(await visit.page.locator(".explorer :is(script, b, [onerror])").count()).toBe(0);

    const other = await open();
    expect(await other.explore(linkTo("mutualism", { emigrants: HOSTILE }))).toContain(
      "<img src=x",
    );
    expect(await other.state()).toBe("failed");
    await other.page.evaluate((text) => (location.hash = `settings=${text}`), HOSTILE);
    await other.page.getByText("This link is cut short").waitFor();
  });

  it("asks before an enormous run, and answers the reader while it runs", async () => {
    const visit = await open();
    const link = linkTo("bh-spatial", {
      steps: 1e8,
      landscape: { rows: 300, columns: 300, quality: 5 },
    });
    expect(await visit.explore(link)).toContain("very large run");
    expect(await visit.set("dispersal", 0.02)).toContain("very large run");
    expect(visit.page.workers()).toEqual([]);

    await visit.button("Run").click();
    await expect.poll(() => visit.page.workers().length, patiently).toBe(1);
    await visit.button("Stop").click();
    expect(await visit.answer()).toBe("Stopped.");
    await expect.poll(() => visit.page.workers().length, patiently).toBe(0);

    await visit.button("Run").click();
    expect(await visit.set("steps", 10)).toContain("persist");
  });

  it("stops a link's run that looks small and proves slow", async () => {
    const visit = await open();
    await visit.page.clock.install();
    // A worker whose script never arrives is as slow as a run can be.
    await visit.page.route(/assets\/main-.*\.js/, () => {});
    await visit.go(
      `/explore/mutualism.html#settings=${btoa(JSON.stringify(linkTo("mutualism", {})))}`,
    );
    expect(await visit.state()).toBe("running");
    await visit.page.clock.fastForward(30_000);
    expect(await visit.answer()).toContain("is slow, and was stopped");
  });

  it("does not write an earlier change over a link pasted just after it", async () => {
    const visit = await open();
    const { page } = visit;
    await page.clock.install({ time: 0 });
    await visit.explore("mutualism");
    await page.clock.pauseAt(3_600_000);
    await visit.field("dispersal").fill("0.01");
    await visit.field("dispersal").press("Enter");
    await page.evaluate(() => (location.hash = "settings=pasted"));
    await page.clock.runFor(1000);
    expect(await page.evaluate(() => location.hash)).toBe("#settings=pasted");
    expect(await visit.answer()).toContain("This link is cut short");
  });

  it("applies an edited scenario, and names the line of a fault", async () => {
    const visit = await open();
    await visit.explore("source-sink");
    await visit.page.getByText("Edit the scenario as text").click();
    const editor = visit.page.getByLabel("Scenario", { exact: true });
    await expect.poll(() => editor.inputValue(), patiently).toContain("name: B");
    const text = await editor.inputValue();
    await editor.fill(`replicas: 3\n${text}`);
    await visit.button("Apply").click();
    expect(await visit.page.getByRole("alert").innerText()).toMatch(/line 1.*replicates/);
    await editor.fill(text.replace("name: B", "name: Birch"));
    await visit.button("Apply").click();
    await expect.poll(() => visit.answer(), patiently).toContain("Birch");
  });
});

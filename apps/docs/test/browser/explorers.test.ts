import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readOutputTable } from "@coexist/formats";
import { parseScenario } from "@coexist/studies";
import { describe, expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { inScratchFolder } from "../scratch-folder.js";
import { hasBrowser, patiently, useBrowser, type Visit } from "./visit.js";

const changes: Record<string, [path: string, value: number]> = {
  "bh-spatial": ["species.B.fecundity", 0.7],
  "bh-local": ["species.B.sensitivity.variance", 0.0001],
  "bh-stochastic": ["area", 3],
  "dispersal-networks": ["extinction", 0.02],
  "tournament-metapop": ["habitatLoss", 0.4],
  "source-sink": ["dispersal", 0.6],
  mutualism: ["dispersal", 0.01],
};

/** The same cells, but for rounding: `Math.pow` and the like differ between versions of V8. */
function expectSameTable(browser: string, commandLine: string) {
  const nearly = (value: unknown) =>
    typeof value === "number" && !Number.isNaN(value)
      ? expect.closeTo(value, 9 - Math.ceil(Math.log10(Math.max(1e-6, Math.abs(value)))))
      : value;
  const expected = readOutputTable(commandLine).map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, nearly(value)])),
  );
  expect(browser.split("\n")[0]).toBe(commandLine.split("\n")[0]);
  expect(readOutputTable(browser)).toEqual(expected);
}

const paramsOf = async (visit: Visit) =>
  parseScenario(await visit.download("scenario.yaml")).scenario.params;

describe.skipIf(!hasBrowser)("in Chromium", () => {
  const open = useBrowser();

  it.each(models)(
    "$id: presets run, a control acts, a link restores, the command line agrees",
    async ({ id, examples }) => {
      const visit = await open();
      await visit.explore(id);
      for (const { title } of examples.toReversed()) {
        await visit.page.getByLabel("Preset").selectOption({ label: title });
        expect(await visit.answer()).toMatch(/persist|No species ends above/);
        expect(await visit.state()).toBe("done");
        const picture = await visit.page
          .locator(".pictures :is(canvas, svg)")
          .first()
          .boundingBox();
        expect.soft(picture!.y + picture!.height, `${title} is above the fold`).toBeLessThan(768);
      }
      const [path, value] = changes[id];
      const before = await visit.answer();
      const after = await visit.set(path, value);
      expect(after).not.toBe(before);
      expect(await visit.state()).toBe("done");

      await visit.button("Copy the link").click();
      const colleague = await open();
      await colleague.go(visit.page.url());
      expect(await colleague.answer()).toBe(after);
      expect(await colleague.field(path).inputValue()).toBe(String(value));

      await inScratchFolder(async (folder) => {
        folder.write("scenario.yaml", await colleague.download("scenario.yaml"));
        const printed = await folder.run(
          "coexist",
          "run",
          "scenario.yaml",
          "--out",
          "out",
          "--no-report",
        );
        expect(printed).toContain(after.split("\n")[0]);
        for (const table of ["results.csv", "runs.csv"]) {
          expectSameTable(await colleague.download(table), folder.read(`out/${table}`));
        }
      });
    },
  );

  it("downloads the command line's own figures", async () => {
    const visit = await open();
    await visit.explore("bh-spatial");
    await visit.unfold();
    await visit.page.getByLabel("Invasion").check();
    expect(await visit.answer()).toContain("Invasion:");
    await visit.page.getByText("Figures of the run").click();
    await inScratchFolder(async (folder) => {
      folder.write("scenario.yaml", await visit.download("scenario.yaml"));
      await folder.run("coexist", "run", "scenario.yaml", "--out", "out");
      const names = readdirSync(join(folder.path, "out/figures")).filter((name) =>
        name.endsWith(".svg"),
      );
      expect(names).toEqual(
        expect.arrayContaining(["maps.svg", "trajectories.svg", "invasion.svg"]),
      );
      const rounded = (svg: string) => svg.replace(/(\.\d{6})\d+/g, "$1");
      for (const name of names) {
        expect(rounded(await visit.download(name)), name).toBe(
          rounded(folder.read(`out/figures/${name}`)),
        );
      }
    });
  });

  it.each(["bh-spatial", "dispersal-networks"])("%s plays, pauses and steps", async (id) => {
    const visit = await open();
    await visit.explore(id);
    const playhead = async () => Number(await visit.page.getByLabel("Moment shown").inputValue());
    const end = await visit.picture(".pictures canvas");
    await visit.button("Step").click();
    expect(await playhead()).toBe(0);
    const start = await visit.picture(".pictures canvas");
    expect(start).not.toBe(end);
    await visit.button("Play").click();
    await expect.poll(playhead, patiently).toBeGreaterThan(5);
    await visit.button("Pause").press("Enter");
    const paused = await playhead();
    expect(await visit.picture(".pictures canvas")).not.toBe(start);
    await visit.button("Step").click();
    expect(await playhead()).toBe(paused + 1);
  });

  it("plays by itself unless the reader prefers less motion, and keeps up with a dragged slider", async () => {
    const visit = await open();
    await visit.page.emulateMedia({ reducedMotion: "no-preference" });
    await visit.explore("bh-spatial");
    await visit.button("Pause").waitFor();
    const slider = visit.page.getByLabel("dispersal slider");
    const { width } = (await slider.boundingBox())!;
    await slider.dragTo(slider, {
      sourcePosition: { x: 20, y: 12 },
      targetPosition: { x: width - 1, y: 12 },
      steps: 30,
    });
    expect(await visit.answer()).toContain("B is lost");
    expect((await paramsOf(visit)).dispersal).toBe(0.25);
  });

  it("moves a slider on past the values that the model refuses", async () => {
    const visit = await open();
    await visit.explore("dispersal-networks");
    await visit.field("network.kind").selectOption("lattice");
    await visit.answer();
    await visit.unfold();
    await visit.page.getByLabel("Patches slider").press("ArrowRight");
    expect(await visit.answer()).toContain("persist");
    expect(await visit.field("patches").inputValue()).toBe("289");
    expect((await paramsOf(visit)).patches).toBe(289);
  });

  it("paints the habitat, by pointer and by keyboard", async () => {
    const visit = await open();
    const before = await visit.explore("bh-spatial");
    const canvas = visit.page.getByRole("application");
    await visit.page.getByLabel("Paint quality").fill("2.5");
    await visit.page.getByLabel("Brush width").fill("1");
    const { width, height } = (await canvas.boundingBox())!;
    const at = (share: number) => ({ x: share * width, y: 0.25 * height });
    await canvas.dragTo(canvas, { sourcePosition: at(0.05), targetPosition: at(0.95) });
    await visit.page.getByLabel("Remove habitat").check();
    for (const key of ["ArrowDown", "ArrowLeft", "Space"]) await canvas.press(key);
    expect(await visit.answer()).not.toBe(before);
    const rows = (await paramsOf(visit)).landscape as unknown[][];
    expect(rows[2]).toEqual(Array(10).fill(2.5));
    expect(rows[3][8]).toBeNull();
    expect(rows.flat().filter(Number.isInteger)).toHaveLength(89);
  });

  it("edits a tournament, by pointer and by keyboard", async () => {
    const visit = await open();
    const tournament = [
      [0.5, 0, 1],
      [1, 0.5, 0],
      [0, 1, 0.5],
    ];
    const params = { duration: 500, colonization: 0.8, mortality: 0.1, species: 3, tournament };
    expect(await visit.explore({ model: "tournament-metapop", seed: 1, params })).not.toContain(
      "lost",
    );
    await visit.button("s1 beats s2 with chance 0").click();
    expect(await visit.answer()).toMatch(/^s1 persists; s2 and s3 are lost/);
    for (const key of ["ArrowRight", "Enter"]) await visit.page.keyboard.press(key);
    await visit.answer();
    expect((await paramsOf(visit)).tournament).toEqual([
      [0.5, 1, 0],
      [0, 0.5, 0],
      [1, 1, 0.5],
    ]);
  });

  it("fills in a phase diagram, which can be cancelled", async () => {
    const visit = await open();
    await visit.explore("bh-spatial");
    await visit.set("steps", 20_000);
    await visit.page.getByLabel("Cells a side").selectOption("41");
    await visit.button("Compute").click();
    const filled = () =>
      visit.page.locator(".phases canvas").evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext("2d")!.getImageData(0, 0, 41, 41);
        return data.filter((opacity, at) => at % 4 === 3 && opacity > 0).length;
      });
    await expect.poll(filled, patiently).toBeGreaterThan(0);
    await expect.poll(filled, patiently).toBeGreaterThan(await filled());
    await visit.button("Cancel").click();
    expect(await visit.page.locator(".share").innerText()).toContain("Cancelled");
    expect(await filled()).toBeLessThan(41 * 41);
    await expect.poll(() => visit.page.workers().length, patiently).toBe(1);
  });

  it("gives the command line's phase diagram, and goes to a cell that is clicked", async () => {
    const visit = await open();
    await visit.explore("source-sink");
    await visit.page.getByLabel("Cells a side").selectOption("7");
    await visit.button("Compute").click();
    await inScratchFolder(async (folder) => {
      folder.write("scenario.yaml", await visit.download("scenario.yaml", ".phases"));
      await folder.run("coexist", "run", "scenario.yaml", "--out", "out", "--no-report");
      expectSameTable(
        await visit.download("summary.csv", ".phases"),
        folder.read("out/summary.csv"),
      );
    });
    await visit.page.locator(".phases canvas").click({ position: { x: 3, y: 3 } });
    expect(await visit.field("dispersal").inputValue()).toBe("0");
    expect(await visit.field("competition.2.2.1").inputValue()).toBe(
      await visit.page.getByLabel("Up to", { exact: true }).inputValue(),
    );
  });
});

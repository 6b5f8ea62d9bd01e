import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createFiles } from "../src/index.js";

const findGdal = "import importlib.util as u; assert u.find_spec('osgeo')";
const python = ["/usr/bin/python3", "python3"].find(
  (program) => spawnSync(program, ["-c", findGdal]).status === 0,
);

test.skipIf(!python && !process.env.COEXIST_REQUIRE_TOOLS)(
  "every type, byte order, compression, predictor and layout is read as GDAL reads it",
  { timeout: 120_000 },
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "coexist-gdal-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const script = fileURLToPath(new URL("write-with-gdal.py", import.meta.url));
    const cases: { file: string; band: number; transform: number[] }[] = JSON.parse(
      execFileSync(python ?? "python3", [script, folder], { encoding: "utf8" }),
    );
    const bytesAt = (path: string) => new Uint8Array(readFileSync(join(folder, path)));
    const files = createFiles(async (path) =>
      existsSync(join(folder, path)) ? bytesAt(path) : undefined,
    );
    const differing: string[] = [];
    for (const { file, band, transform } of cases) {
      const { values, georeference: at } = await files.grid({ file, band, noData: [] });
      const expected = new Float64Array(bytesAt(`${file}.expected`).buffer);
      const place = at && [at.left, at.cellWidth, 0, at.top, 0, -at.cellHeight];
      // Adding 0 makes −0 and 0 alike.
      const same = expected.every((value, cell) => Object.is(value + 0, values[cell] + 0));
      if (!same || String(place) !== String(transform)) differing.push(file);
    }
    expect(cases.length).toBeGreaterThan(450);
    expect(differing).toEqual([]);
  },
);

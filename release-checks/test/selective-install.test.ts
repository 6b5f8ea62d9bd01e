import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import {
  install,
  pack,
  packages,
  readJson,
  repository,
  run,
  scratchFolders,
  tool,
} from "./scratch.js";

const emptyFolder = scratchFolders();
let core: string;
beforeAll(async () => void (core = await pack("packages/core", emptyFolder())));

test.concurrent.each(packages)(
  "%s installs with core alone, runs its README and has types",
  async (name) => {
    const folder = emptyFolder();
    const tarball = await pack(`packages/${name}`, emptyFolder());
    await run(folder, tool("publint"), "--strict", tarball);
    const installed = Object.keys(
      await install(folder, ...(name === "core" ? [core] : [core, tarball])),
    );
    expect(installed.filter((one) => one.startsWith("@coexist/")).sort()).toEqual(
      [...new Set(["@coexist/core", `@coexist/${name}`])].sort(),
    );
    if (name !== "charts") expect(installed.filter((one) => one.startsWith("vega"))).toEqual([]);
    if (name !== "formats")
      expect(installed.filter((one) => /csv-parse|geotiff|excel|graphml|gexf/.test(one))).toEqual(
        [],
      );

    const home = join(folder, "node_modules/@coexist", name);
    writeFileSync(
      join(folder, "example.mjs"),
      /```js\n([^]*?)```/.exec(readFileSync(join(home, "README.md"), "utf8"))![1],
    );
    expect(await run(folder, "node", "example.mjs")).toMatch(/\S/);
    expect(readFileSync(join(home, "LICENSE"), "utf8")).toBe(
      readFileSync(join(repository, "LICENSE"), "utf8"),
    );

    // If the types did not resolve, the import would fail or the expected error would not come.
    const consumer = Object.keys(readJson(home, "package.json").exports).map((entry, k) => {
      return `import * as entry${k} from "@coexist/${name}${entry.slice(1)}";\n// @ts-expect-error\nentry${k}.notExported;\n`;
    });
    writeFileSync(join(folder, "consumer.mts"), consumer.join(""));
    const skipped = name === "charts" ? "--skipLibCheck" : "--skipDefaultLibCheck";
    await run(
      folder,
      tool("tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      skipped,
      "consumer.mts",
    );
  },
);

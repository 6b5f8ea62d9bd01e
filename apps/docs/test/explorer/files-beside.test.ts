import { expect, it } from "vitest";
import { openFiles } from "../../explorer/worker/open-files.js";

it("reads a file that was dropped beside a map, and misses none that was not", async () => {
  const map = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n4 7\n";
  const aux =
    '<PAMDataset><PAMRasterBand band="1"><NoDataValue>7</NoDataValue></PAMRasterBand></PAMDataset>';
  const dropped = {
    "a.asc": new File([map], "a.asc"),
    "a.asc.aux.xml": new File([aux], "a.asc.aux.xml"),
  };
  const { values } = await openFiles(dropped).files.grid({ file: "a.asc" });
  expect([...values]).toEqual([4, NaN]);
});

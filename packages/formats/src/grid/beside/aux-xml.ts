import { SaxesParser } from "saxes";
import { parseNoData } from "../no-data.js";
import type { GridFacts, Transform } from "../stored-grid.js";

const signsOfClasses = new Map([
  ["ColorTable", "a colour table"],
  ["CategoryNames", "names for its values"],
  ["GDALRasterAttributeTable", "an attribute table"],
]);

function numbersIn(text: string, count: number): number[] {
  const numbers = text.split(",").map((part) => Number(part.trim() || NaN));
  if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
  throw new RangeError("not numbers");
}

/** What GDAL's .aux.xml file says of a grid and of one band, from 1. Throws if it is malformed. */
export function readAuxXml(xml: string, band: number): GridFacts {
  const facts: GridFacts = {};
  const parser = new SaxesParser();
  let [depth, text, inBand] = [0, "", false];
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    if (++depth === 2) inBand = name === "PAMRasterBand" && Number(attributes.band) === band;
    if (depth === 3 && inBand && signsOfClasses.has(name) && attributes.tableType !== "athematic") {
      facts.signOfClasses = signsOfClasses.get(name);
    }
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => {
    if (depth === 2 && name === "SRS" && text.trim()) facts.projection = { wkt: text.trim() };
    if (depth === 2 && name === "GeoTransform") facts.transform = numbersIn(text, 6) as Transform;
    if (depth-- !== 3 || !inBand) return;
    if (name === "NoDataValue") facts.noData = parseNoData(text);
    if (name === "Scale") [facts.scale] = numbersIn(text, 1);
    if (name === "Offset") [facts.offset] = numbersIn(text, 1);
  });
  parser.write(xml).close();
  return facts;
}

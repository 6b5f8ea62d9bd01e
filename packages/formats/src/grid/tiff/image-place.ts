import { geoKey, type GeoKeys, projectionOf, readGeoKeys } from "../../projection/geo-keys.js";
import type { GridFacts, Transform } from "../stored-grid.js";
import type { TiffImage } from "./directory.js";

const pixelIsPoint = 2;

function geoKeysIn(image: TiffImage): GeoKeys {
  const directory = image.numbers("geoKeyDirectory");
  const [doubles, ascii] = [image.numbers("geoDoubles"), image.text("geoAscii")];
  return { directory, ...(doubles.length > 0 && { doubles }), ...(ascii && { ascii }) };
}

function transformOf(image: TiffImage, atCentre: boolean): Transform | undefined {
  const matrix = image.numbers("transformation");
  const [column, row, , x, y] = image.numbers("tiepoint");
  const [width, height] = image.numbers("pixelScale");
  const [left, a, b, top, c, d] =
    matrix.length > 0
      ? [3, 0, 1, 7, 4, 5].map((at) => matrix[at])
      : [x - column * width, width, 0, y + row * height, 0, -height];
  if (!Number.isFinite(left + a + b + top + c + d) || a * d === b * c) return undefined;
  return atCentre ? [left - (a + b) / 2, a, b, top - (c + d) / 2, c, d] : [left, a, b, top, c, d];
}

/** Under a projection that includes heights, GDAL keeps scale and offset as those of the third axis. */
function heightScale(image: TiffImage): GridFacts {
  const [, , stored = 0, , , height = 0] = image.numbers("tiepoint");
  const scale = image.numbers("pixelScale")[2];
  return scale && image.bands === 1 ? { scale, offset: height - stored * scale } : {};
}

/** What GeoTIFF's own tags say: where the image lies, and in which projection. */
export async function placeOfImage(image: TiffImage): Promise<GridFacts> {
  const geoKeys = geoKeysIn(image);
  const keys = readGeoKeys(geoKeys);
  const transform = transformOf(image, keys.get(geoKey.rasterType) === pixelIsPoint);
  keys.delete(geoKey.rasterType);
  return {
    transform,
    projection: keys.size > 0 ? await projectionOf(geoKeys) : undefined,
    ...(keys.has(geoKey.verticalCode) && heightScale(image)),
  };
}

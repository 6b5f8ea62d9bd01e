"""Writes GeoTIFFs of every kind into a folder, and prints what GDAL itself reads from each."""

import itertools
import json
import os
import sys

import numpy as np
from osgeo import gdal, gdal_array, osr

gdal.UseExceptions()
os.chdir(sys.argv[1])
random = np.random.default_rng(1)
ROWS, COLUMNS = 18, 19
PLACE = (500000, 30, 0, 4000000, 0, -20)
cases = []
written = {}


def noise(kind, bands, bits=None):
    dtype = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(kind))
    if dtype.kind == "f":
        values = random.normal(0, 1000, (bands, ROWS, COLUMNS))
    else:
        low, high = (0, 2**bits - 1) if bits else (np.iinfo(dtype).min, np.iinfo(dtype).max)
        values = random.integers(low, high, (bands, ROWS, COLUMNS), dtype, endpoint=True)
    values[:, 5, 2:] = values[:, 5, 2:3]  # a run, for the compressions to find
    return values.astype(dtype)


def create(name, kind, options=(), bands=1, bits=None, epsg="EPSG:32631", fill=True):
    tiff = gdal.GetDriverByName("GTiff").Create(name, COLUMNS, ROWS, bands, kind, list(options))
    tiff.SetGeoTransform(PLACE)
    if epsg:
        system = osr.SpatialReference()
        system.SetFromUserInput(epsg)
        tiff.SetSpatialRef(system)
    if fill:
        written[name] = noise(kind, bands, bits)
        tiff.WriteArray(written[name] if bands > 1 else written[name][0])
    return tiff


def record(name, band=1, stored=None):
    tiff = gdal.Open(name)
    layer = tiff.GetRasterBand(band)
    stored = layer.ReadAsArray() if stored is None else stored
    values = stored.astype("<f8") * (layer.GetScale() or 1) + (layer.GetOffset() or 0)
    values[layer.GetMaskBand().ReadAsArray() == 0] = np.nan
    values.tofile(name + ".expected")
    cases.append({"file": name, "band": band, "transform": tiff.GetGeoTransform()})


TYPES = "Byte Int8 UInt16 Int16 UInt32 Int32 UInt64 Int64 Float32 Float64".split()
LAYOUTS = {
    "strips": (1, ["BLOCKYSIZE=7"]),
    "tiles-by-pixel": (2, ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16", "INTERLEAVE=PIXEL"]),
    "bigtiff-by-band": (2, ["BIGTIFF=YES", "BLOCKYSIZE=10", "INTERLEAVE=BAND"]),
}
PACKINGS = [("NONE", 1), ("PACKBITS", 1), *itertools.product(["LZW", "DEFLATE", "ZSTD"], [1, 2, 3])]
for type_name, order, (compression, predictor), layout in itertools.product(
    TYPES, ["LITTLE", "BIG"], PACKINGS, LAYOUTS
):
    kind = gdal.GetDataTypeByName(type_name)
    if kind == gdal.GDT_Unknown or (predictor == 3 and "Float" not in type_name):
        continue
    name = f"{type_name}-{order}-{compression}-{predictor}-{layout}.tif"
    bands, options = LAYOUTS[layout]
    packing = [f"ENDIANNESS={order}", f"COMPRESS={compression}", f"PREDICTOR={predictor}"]
    create(name, kind, options + packing, bands, epsg=None).FlushCache()
    # Some versions of libtiff misread what they wrote big-endian with predictor 3.
    record(name, bands, written[name][-1] if (order, predictor) == ("BIG", 3) else None)

for order, (kind, bits) in itertools.product(
    ["LITTLE", "BIG"],
    [(gdal.GDT_Byte, 1), (gdal.GDT_Byte, 4), (gdal.GDT_UInt16, 12), (gdal.GDT_Float32, 16)],
):
    name = f"bits-{bits}-{order}.tif"
    create(name, kind, [f"NBITS={bits}", f"ENDIANNESS={order}"], 2, bits).FlushCache()
    record(name, 2)


def special(name, change, kind=gdal.GDT_Int16, band=1, **how):
    tiff = create(name, kind, **how)
    change(tiff)
    tiff = None
    record(name, band)


def mark_first_cell(tiff, band=1):
    layer = tiff.GetRasterBand(band)
    layer.SetNoDataValue(layer.ReadAsArray()[0, 0].item())


def scale(tiff, band=1):
    tiff.GetRasterBand(band).SetScale(0.01)
    tiff.GetRasterBand(band).SetOffset(-7)


def mask(internal):
    def change(tiff):
        gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", internal)
        tiff.CreateMaskBand(gdal.GMF_PER_DATASET)
        tiff.GetRasterBand(1).GetMaskBand().WriteArray(255 * random.integers(0, 2, (ROWS, COLUMNS)))
        tiff.BuildOverviews("NEAREST", [2])

    return change


def one_tile(no_data):
    def change(tiff):
        if no_data:
            tiff.GetRasterBand(1).SetNoDataValue(no_data)
        tiff.GetRasterBand(1).WriteArray(noise(gdal.GDT_Int16, 1)[0, :16, :16])

    return change


def hide_a_row(tiff):
    tiff.GetRasterBand(2).WriteArray(np.zeros((1, COLUMNS)), 0, 3)


SPARSE = ["SPARSE_OK=YES", "TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"]
BASELINE = ["PROFILE=BASELINE"]
special("no-data-int64.tif", mark_first_cell, gdal.GDT_Int64)
special("no-data-float32.tif", mark_first_cell, gdal.GDT_Float32)
special("scale-band-2.tif", lambda tiff: scale(tiff, 2), bands=2, band=2)
special("scale-with-heights.tif", scale, epsg="EPSG:32631+5773")
special("heights-unscaled.tif", id, epsg="EPSG:32631+5773")
special("aux-all.tif", lambda t: (mark_first_cell(t, 2), scale(t, 2)), options=BASELINE, bands=2, band=2)
special("aux-other-band.tif", lambda t: (mark_first_cell(t, 2), scale(t, 2)), options=BASELINE, bands=2)
special("world-file.tif", id, options=BASELINE + ["TFW=YES"], epsg=None)
special("mask-inside.tif", mask("YES"))
special("mask-beside.tif", mask("NO"))
special("alpha.tif", hide_a_row, gdal.GDT_Byte, options=["ALPHA=YES"], bands=2)
special("alpha-and-no-data.tif", lambda t: (hide_a_row(t), mark_first_cell(t)), gdal.GDT_Byte, options=["ALPHA=YES"], bands=2)
special("sparse.tif", one_tile(None), options=SPARSE, fill=False)
special("sparse-no-data.tif", one_tile(-5), options=SPARSE, fill=False)
special("pixel-is-point.tif", lambda tiff: tiff.SetMetadataItem("AREA_OR_POINT", "Point"))

for name, driver in [("points.xyz", "XYZ"), ("cloud.tif", "COG")]:
    gdal.Translate(name, "heights-unscaled.tif", format=driver)
    record(name)

json.dump(cases, sys.stdout)

# Final densities as terra rasters.

map_pattern <- "^maps/run([0-9]+)-species([0-9]+)-.*\\.tif$"

map_files <- function(manifest) {
  grep(map_pattern, unlist(manifest$files), value = TRUE)
}

#' Whether a result lists `maps`, which as.list() will then read.
#' @noRd
offers_maps <- function(manifest, found) {
  landscape <- manifest$scenario$params[["landscape"]]
  on_patches <- "kind" %in% names(landscape)
  (length(map_files(manifest)) > 0 || (isTRUE(found$reportHasMaps) && !on_patches)) &&
    nzchar(system.file(package = "terra"))
}

read_maps <- function(about) {
  require_same_folder(about)
  # The maps of run 1 are written with the report.
  if (length(map_files(read_manifest(about$folder))) == 0) ensure_report(about)
  files <- map_files(read_manifest(about$folder))
  if (length(files) == 0) {
    return(NULL)
  }
  require_package("terra", "read maps")
  runs <- as.integer(sub(map_pattern, "\\1", files))
  in_order <- order(runs, as.integer(sub(map_pattern, "\\2", files)))
  paths <- split(within_folder(about$folder, files[in_order]), runs[in_order])
  results <- read_table(file.path(about$folder, "results.csv"))
  maps <- Map(read_layers, paths, split(results$species, results$run)[names(paths)])
  if (length(maps) == 1) maps[[1]] else structure(maps, names = paste0("run", names(maps)))
}

read_layers <- function(paths, species) {
  layers <- terra::rast(paths)
  # In memory, the raster outlives its folder.
  layers <- terra::setValues(layers, terra::values(layers))
  names(layers) <- species
  # terra takes a small map without a projection for longitude and latitude.
  if (!any(startsWith(terra::describe(paths[[1]]), "Coordinate System"))) terra::crs(layers) <- ""
  layers
}

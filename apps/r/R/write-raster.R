# Rasters as GeoTIFF.

write_raster <- function(x, path) {
  require_package("terra", "use a raster")
  if (!inherits(x, "SpatRaster")) x <- terra::rast(x)
  if (!terra::hasValues(x)) stop("the raster has no values")
  # terra's default of 32 bits would round; a map of categories must keep whole numbers.
  type <- if (all(terra::is.factor(x))) "INT4S" else "FLT8S"
  withCallingHandlers(
    terra::writeRaster(x, path, datatype = type, overwrite = TRUE, progress = 0),
    warning = function(warning) {
      if (grepl("color-table", conditionMessage(warning))) invokeRestart("muffleWarning")
    }
  )
}

#' Each layer of a raster as a value of its own, or NULL if `x` is no raster.
#' @noRd
layers_of <- function(x, place, inputs) {
  options <- list()
  at <- if (is_plain_list(x)) position_of_data(x, place) else NA
  if (!is.na(at)) {
    options <- x[-at]
    x <- x[[at]]
  }
  if (!inherits(x, c("SpatRaster", "Raster"))) {
    return(NULL)
  }
  file <- as_file(x, options, place, inputs)
  bands <- file[["band"]] %||% seq_along(names(x))
  layers <- lapply(bands, function(band) replace(file, "band", band))
  structure(layers, names = make.unique(names(x))[bands])
}

#' A raster's options, with its layers and its categories named by number.
#' @noRd
raster_options <- function(x, options, place) {
  if (is.character(options[["band"]])) options$band <- band_named(options$band, x, place)
  classes <- options[["classes"]]
  if (inherits(x, "SpatRaster") && has_names(classes) && !is_data(classes)) {
    legend <- terra::levels(x)[[(options[["band"]] %||% 1)[[1]]]]
    if (is.data.frame(legend)) {
      codes <- legend[[1]][match(names(classes), legend[[2]])]
      names(options$classes) <- ifelse(is.na(codes), names(classes), exact_text(codes))
    }
  }
  options
}

band_named <- function(name, x, place) {
  band <- match(name, names(x))
  if (anyNA(band)) {
    refuse(
      "`", place$code, "` has no layer \"", name[is.na(band)][[1]], "\"; it has ",
      toString(names(x), width = 200)
    )
  }
  band
}

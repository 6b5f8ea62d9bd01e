# Chooses how an object is saved, and the options that leave no doubt in reading it.

#' `first_line` is the line of the file that holds the object's first row.
#' @noRd
file_format <- function(extension, write, first_line = NA, options = list()) {
  list(extension = extension, write = write, first_line = first_line, options = options)
}

format_for <- function(x, key) {
  csv <- list(header = TRUE, delimiter = ",", decimal = ".")
  if (inherits(x, c("SpatRaster", "Raster"))) {
    file_format("tif", write_raster)
  } else if (inherits(x, c("sf", "sfc", "SpatVector"))) {
    file_format("geojson", write_features, 2L, list(decimal = "."))
  } else if (inherits(x, "igraph")) {
    file_format("graphml", write_graph)
  } else if (is.data.frame(x) || key %in% table_keys || is_table(x, key)) {
    file_format("csv", write_table, 2L, csv)
  } else if (key %in% grid_keys) {
    layout <- list(layout = "rows", rowNames = FALSE)
    file_format("csv", write_grid, 1L, c(csv[-1], header = FALSE, layout))
  } else {
    named <- inherits(x, "dist") || !is.null(unlist(dimnames(x)))
    layout <- if (key == "network") list(layout = "adjacency")
    file_format("csv", write_square, 1L + named, c(csv[-1], header = named, layout))
  }
}

#' Such as a matrix of links, or of coordinates.
#' @noRd
is_table <- function(x, key) {
  is.matrix(x) && !key %in% grid_keys && (is.character(x) || nrow(x) != ncol(x)) &&
    !key %in% c("competition", "tournament")
}

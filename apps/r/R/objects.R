# Saves an R object where a scenario wants a file.

is_data <- function(x) {
  is.data.frame(x) || is.matrix(x) ||
    inherits(x, c("dist", "Matrix", "igraph", "SpatRaster", "SpatVector", "Raster", "sfc"))
}

#' In `list(file = x, ...)` or `list(x, option = ...)`, the position of the object or the path.
#' @noRd
position_of_data <- function(x, place) {
  labels <- names(x) %||% character()
  is_source <- function(value) is_data(value) || is_string(value)
  at <- which(labels == "" | labels == "file")
  if (length(at) == 1 && !key_of(place) %in% name_maps && is_source(x[[at]])) at else NA
}

#' A small matrix without names is written into the scenario, where a sweep can show it.
#' @noRd
is_inline_matrix <- function(x, place) {
  key <- key_of(place)
  is.matrix(x) && (key == "matrix" ||
    (is.null(dimnames(x)) && length(x) <= 400 && !key %in% c(grid_keys, table_keys, "network")))
}

#' The list `{ file, ... }` for an object. The user's options win over those that it implies.
#' @noRd
as_file <- function(x, options, place, inputs) {
  if (!is_data(x)) {
    return(c(list(file = x), options))
  }
  key <- utils::tail(place$keys[place$keys != "file"], 1)
  format <- format_for(x, key)
  name <- new_file(place, format, inputs)
  withCallingHandlers(
    format$write(x, file.path(inputs$folder, name)),
    error = function(error) refuse("`", place$code, "`: ", conditionMessage(error))
  )
  if (format$extension == "tif") options <- raster_options(x, options, place)
  implied <- c(format$options, implied_kind(x, key, options))
  file <- structure(paste0(inputs$prefix, name), class = "coexist_file")
  c(list(file = file), implied[!names(implied) %in% names(options)], options)
}

implied_kind <- function(x, key, options) {
  places <- inherits(x, c("sf", "sfc", "SpatVector"))
  if (key == "landscape" && places) {
    list(kind = "patches")
  } else if (key == "network" && inherits(x, "dist")) {
    list(kind = "distance", distances = TRUE)
  } else if (key == "network" && (places || any(c("radius", "decay") %in% names(options)))) {
    list(kind = "distance")
  }
}

#' Named after the argument, the file is the same in each call, so that `out` can be continued.
#' @noRd
new_file <- function(place, format, inputs) {
  code <- sub("\\$file$", "", place$code)
  stem <- gsub("[^A-Za-z0-9]+", "-", iconv(as_utf8(code), "UTF-8", "ASCII", "-"))
  stem <- substr(sub("-$", "", stem), 1, 80)
  taken <- sub("\\.[a-z]+$", "", tolower(names(inputs$files)))
  if (tolower(stem) %in% taken) stem <- paste0(stem, "_", length(taken))
  name <- paste0(stem, ".", format$extension)
  inputs$files[[name]] <- list(code = code, first_line = format$first_line)
  name
}

#' The values of one path: a vector, a list, the layers of a raster; or else a range, a
#' distribution or a column of a table.
#' @noRd
encode_axis <- function(x, place, inputs) {
  whole <- new_place("", place$path, place$code)
  swept <- "sweep" %in% place$keys
  if (any(c("from", "to", "distribution") %in% names(x)) && !is_data(x)) {
    return(encode(as.list(x), whole, inputs))
  }
  if (!swept && is_column(x)) {
    return(encode(x, whole, inputs))
  }
  if (is.data.frame(x)) {
    refuse("`", place$code, "` is a data frame; give one of its columns, or a list of data frames")
  }
  layers <- layers_of(x, place, inputs)
  values <- layers %||% if (is_data(x)) list(x) else x
  if (is.atomic(values) && !(is.character(values) && key_of(place) %in% c("file", file_keys))) {
    return(json_array(json_values(values)))
  }
  if (swept && !is.atomic(values)) {
    unnamed <- if (any(vapply(values, holds_data, TRUE))) as.character(seq_along(values))
    path <- sub("^sweep\\.", "", place$path)
    inputs$treatments[[path]] <- if (has_names(values)) names(values) else unnamed
  }
  encode_items(as.list(values), place, inputs)
}

holds_data <- function(x) {
  is_data(x) || (is.list(x) && any(vapply(x, holds_data, TRUE)))
}

is_column <- function(x) {
  is.data.frame(x) || (is_plain_list(x) && any(c("file", "column", "columns") %in% names(x)))
}

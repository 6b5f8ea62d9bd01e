# Points and polygons as GeoJSON, one feature on each line. sf's own writer rounds numbers.

write_features <- function(x, path) {
  require_package("sf", "use points or polygons")
  x <- if (inherits(x, "sfc")) sf::st_sf(geometry = x) else sf::st_as_sf(x)
  if (nrow(x) == 0) stop("it is empty")
  features <- sprintf(
    "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": %s}",
    json_properties(as.data.frame(sf::st_drop_geometry(x))),
    vapply(sf::st_geometry(x), json_geometry, "")
  )
  system <- if (isTRUE(sf::st_is_longlat(x))) "urn:ogc:def:crs:OGC:1.3:CRS84" else "plane"
  start <- "{\"type\": \"FeatureCollection\", \"crs\": {\"properties\": {\"name\": \"%s\"}}, "
  start <- paste0(sprintf(start, system), "\"features\": [")
  write_utf8(c(start, paste(features, collapse = ",\n"), "]}"), path)
}

json_properties <- function(x) {
  if (ncol(x) == 0) {
    return("")
  }
  columns <- columns_of(x, row_names_as = "row names")
  as_members <- function(column, name) {
    if (is.numeric(column)) column <- replace(as.double(column), !is.finite(column), NA)
    if (is.character(column) || is.factor(column)) column <- keep_names(as.character(column))
    paste0(json_strings(name), ": ", json_values(column))
  }
  join_cells(Map(as_members, columns, names(columns)))
}

json_geometry <- function(geometry) {
  types <- c(
    POINT = "Point", MULTIPOINT = "MultiPoint", POLYGON = "Polygon", MULTIPOLYGON = "MultiPolygon"
  )
  type <- class(geometry)[[2]]
  if (!type %in% names(types)) stop("it has a ", type, "; give each patch as a point or a polygon")
  coordinates <- unclass(geometry)
  if (length(coordinates) == 0 || anyNA(coordinates)) {
    return("null")
  }
  json_object(c(type = json_strings(types[[type]]), coordinates = json_coordinates(coordinates)))
}

json_coordinates <- function(x) {
  if (is.list(x)) {
    json_array(vapply(x, json_coordinates, ""))
  } else if (is.matrix(x)) {
    json_array(sprintf("[%.17g, %.17g]", x[, 1], x[, 2]))
  } else {
    sprintf("[%.17g, %.17g]", x[[1]], x[[2]])
  }
}

# Spells out what is natural to write in R as the lists that a scenario has.

spell_out <- function(x, place) {
  key <- key_of(place)
  if (is.factor(x)) x <- structure(as.character(x), names = names(x))
  if (place$path %in% c("params", "sweep") || key == "vary") {
    require_list(x, place)
  } else if (key %in% c("overrides", "patches", "edges") && (is.data.frame(x) || is.matrix(x))) {
    as_records(x, named = key != "edges")
  } else if (key %in% file_keys && is_path(x, key)) {
    list(file = x)
  } else if (key %in% c("species", "overrides")) {
    as_species(x)
  } else if (is_named_values(x, place)) {
    as.list(x)
  } else {
    x
  }
}

require_list <- function(x, place) {
  if (is_data(x)) refuse("`", place$code, "` must be a named list")
  as_named_list(x, place$code)
}

#' A lone string under `species` may also be the name of the only one.
#' @noRd
is_path <- function(x, key) {
  is_string(x) && (key != "species" || grepl("\\.(csv|tsv|txt|xlsx|gz)$", x, ignore.case = TRUE))
}

as_records <- function(x, named) {
  x <- as.data.frame(x)
  lapply(seq_len(nrow(x)), function(row) {
    record <- Filter(function(value) !isTRUE(is.na(value)), lapply(x, `[[`, row))
    if (named) record else unname(record)
  })
}

#' `c("A", "B")`, or `list(A = list(...), B = list(...))`.
#' @noRd
as_species <- function(x) {
  if (is.character(x) && !is_data(x)) {
    lapply(unname(x), function(name) list(name = name))
  } else if (is_plain_list(x) && has_names(x) && all(vapply(x, is_plain_list, TRUE))) {
    Map(function(traits, name) c(traits, if (is.null(traits[["name"]])) list(name = name)),
      unname(x), names(x)
    )
  } else {
    x
  }
}

#' One value often has a name by chance, as `coef(model)["slope"]` has. That name means nothing.
#' @noRd
is_named_values <- function(x, place) {
  key <- key_of(place)
  is_map <- key %in% c(name_maps, "classes", "report") || "priors" %in% utils::tail(place$keys, 2)
  is.atomic(x) && !is_data(x) && !is.null(names(x)) &&
    (is_map || (length(x) > 1 && !key %in% c(value_lists, "")))
}

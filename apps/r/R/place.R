# A place in a scenario: its keys, which say what belongs there; its path, as the command line
# spells it; and the R code that reaches it.

top_place <- function(key) {
  new_place(split_path(key), key, key)
}

new_place <- function(keys, path, code) {
  list(keys = keys, path = path, code = code)
}

member_place <- function(place, name) {
  # Below these keys the names are the user's own, and hold no path.
  keys <- if (key_of(place) %in% name_maps) "" else split_path(name)
  path <- if (place$path == "params") name else paste0(place$path, ".", name)
  code <- if (grepl("^[A-Za-z][A-Za-z0-9._]*$", name)) "%s$%s" else "%s[[\"%s\"]]"
  new_place(c(place$keys, keys), path, sprintf(code, place$code, name))
}

#' An item stands for the same kind of thing as its list, as a swept value does for its path.
#' @noRd
item_place <- function(place, index, name = index) {
  keys <- place$keys[!place$keys %in% axis_maps]
  if (key_of(place) %in% record_lists && !is_axis(place)) keys <- c(keys, "")
  new_place(keys, paste0(place$path, ".", name), sprintf("%s[[%d]]", place$code, index))
}

split_path <- function(path) {
  keys <- strsplit(path, ".", fixed = TRUE)[[1]]
  own <- match(TRUE, keys %in% name_maps, nomatch = length(keys))
  if (own < length(keys)) c(keys[seq_len(own)], "") else keys
}

key_of <- function(place) {
  place$keys[[length(place$keys)]]
}

#' Whether the place holds the values of one path, in a sweep or through the years.
#' @noRd
is_axis <- function(place) {
  any(place$keys[-length(place$keys)] %in% axis_maps)
}

# R has no scalars, so the key must say whether a vector of one is a value, a list or a map.
axis_maps <- c("sweep", "vary")
name_maps <- c("columns", "where", "neighbours", "labels")
value_lists <- c("analyses", "record", "values", "rescale", "neighbours")
record_lists <- c("species", "overrides", "patches", "edges")

grid_keys <- c("landscape", "habitat", "initial")
table_keys <- c("data", "draws", "species", "classes")
file_keys <- c(grid_keys, table_keys, "competition", "tournament", "network")

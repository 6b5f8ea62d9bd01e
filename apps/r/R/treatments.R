# In a table, a swept object is JSON that names a temporary file. R's own name for it says more.

#' `treatments` has the names of each path's values, and `sweep` the values as they were run.
#' @noRd
name_treatments <- function(table, treatments, sweep) {
  for (path in names(treatments)) {
    column <- intersect(c(paste0("params.", path), path), names(table))[1]
    if (is.na(column) || !is.character(table[[column]])) next
    cells <- unique(table[[column]])
    at <- vapply(cells, position_in_sweep, 0L, sweep[[path]])
    if (!anyNA(at) && !anyDuplicated(sweep[[path]])) {
      table[[column]] <- treatments[[path]][at][match(table[[column]], cells)]
    }
  }
  table
}

position_in_sweep <- function(cell, values) {
  value <- if (isTRUE(jsonlite::validate(cell))) jsonlite::parse_json(cell) else cell
  Position(function(swept) identical(swept, value), values)
}

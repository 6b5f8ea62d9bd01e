#' Results
#'
#' A list of data frames, named like the tables of an output folder: `results`, `runs`, `summary`,
#' and those that were asked for, such as `series`, `invasion` and `pairs`. Names are text. A table
#' of over 1 MB is read when it is first used.
#'
#' `$maps` holds the final densities on a map: a terra raster of run 1, with a layer for each
#' species. If `record = "maps"` kept those of several runs, it is a list of rasters named by run.
#'
#' `$answer` is the answer in words, `$seed` the seed, `$folder` the output folder, and `$report`
#' the path of its `report.html`, for [browseURL()].
#'
#' Unless `out` was given, the folder goes when R quits. Save `as.list(result)` to keep the tables.
#'
#' @name coexist_result
#' @param x A result.
#' @param ... Not used.
#' @seealso [plot.coexist_result()]
#' @examples
#' result <- coexist_run("mutualism", record = "series")
#' names(result)
#' head(result$series)
NULL

lazy_bytes <- 1e6

new_result <- function(folder, found, plugin = NULL) {
  force(found)
  manifest <- read_manifest(folder)
  files <- grep("^[^/]+\\.csv$", unlist(manifest$files), value = TRUE)
  sweep <- manifest$scenario$sweep
  read <- function(path) name_treatments(read_table(path), found$treatments, sweep)
  tables <- lapply(file.path(folder, files), function(path) {
    if (isTRUE(file.size(path) <= lazy_bytes)) read(path) else later(read, path)
  })
  names(tables) <- sub("\\.csv$", "", files)
  about <- list(
    answer = as.character(found$answer), seed = manifest[["seed"]], folder = folder,
    plugin = plugin, identity = identity_of(manifest), command = command_of(manifest),
    scenarios = fitted_scenarios(folder, manifest), medians = fitted_medians(folder, manifest),
    folders = figure_folders(folder, manifest)
  )
  if (offers_maps(manifest, found)) tables$maps <- later(read_maps, about)
  structure(tables, about = about, class = "coexist_result")
}

command_of <- function(manifest) {
  if (is.null(manifest[["figures"]])) manifest[["kind"]] %||% "run" else "reproduce"
}

#' @export
`[[.coexist_result` <- function(x, i, ...) {
  about <- attr(x, "about")
  if (is.character(i) && !i[[1]] %in% names(x)) {
    return(switch(i[[1]],
      report = ensure_report(about),
      maps = if (about$command == "run") read_maps(about),
      about[[i]]
    ))
  }
  fetch(unclass(x)[[i]], about)
}

#' @export
`$.coexist_result` <- function(x, name) {
  x[[name]]
}

#' @export
`[.coexist_result` <- function(x, i) {
  lapply(unclass(x)[i], fetch, attr(x, "about"))
}

#' @rdname coexist_result
#' @export
as.list.coexist_result <- function(x, ...) {
  x[seq_along(x)]
}

#' @export
with.coexist_result <- function(data, expr, ...) {
  expr <- substitute(expr)
  eval(expr, data[intersect(names(data), all.vars(expr))], parent.frame())
}

#' @rdname coexist_result
#' @export
print.coexist_result <- function(x, ...) {
  say(x$answer)
  cat("\n")
  say(c(
    paste("Tables:", toString(setdiff(names(x), "maps"))),
    if ("maps" %in% names(x)) "Rasters: maps",
    if (!is.null(x$seed)) paste("Seed:", exact_text(x$seed))
  ))
  invisible(x)
}

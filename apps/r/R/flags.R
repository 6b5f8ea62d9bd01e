# Turns arguments into the command line's options.

option <- function(name, values) {
  if (is.numeric(values)) values <- exact_text(values)
  if (length(values) > 0) paste0("--", name, "=", as_utf8(as.character(values)))
}

switch_on <- function(name, on) {
  if (!isTRUE(on) && !isFALSE(on)) refuse("`", name, "` must be TRUE or FALSE")
  if (on) paste0("--", name)
}

report_now <- function(report) {
  !is.null(switch_on("report", report))
}

folder_flags <- function(folder, report, workers, force, quiet) {
  c(
    option("out", folder), if (!report) "--no-report", option("workers", workers),
    switch_on("force", force), switch_on("quiet", quiet)
  )
}

output_folder <- function(out) {
  if (is.null(out)) {
    return(tempfile("coexist-"))
  }
  require_string(out, "out")
  full_paths(out, "out")
}

#' Paths that hold from any working directory, whether or not they exist yet.
#' @noRd
full_paths <- function(paths, argument) {
  if (is.null(paths)) {
    return(NULL)
  }
  if (!is.character(paths) || anyNA(paths)) refuse("`", argument, "` must be a path")
  paths <- path.expand(as_native(paths))
  relative <- !grepl("^([A-Za-z]:)?[/\\\\]", paths)
  paths[relative] <- file.path(getwd(), paths[relative])
  paths
}

require_string <- function(x, argument) {
  if (!is_string(x)) refuse("`", argument, "` must be one string")
}

is_string <- function(x) {
  is.character(x) && length(x) == 1 && !is.na(x) && nzchar(x)
}

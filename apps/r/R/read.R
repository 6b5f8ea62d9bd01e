#' Read an output folder
#'
#' Opens what `coexist run`, `fit` or `reproduce` wrote, here or on a cluster. If all of a run's
#' shards are done but not yet joined, it joins them.
#'
#' @param folder The path of the folder.
#' @inheritParams coexist_run
#' @return A [coexist_result].
#' @export
#' @examples
#' folder <- tempfile()
#' coexist_run("mutualism", out = folder, report = FALSE)
#' coexist_read(folder)$results
coexist_read <- function(folder, plugin = NULL) {
  require_string(folder, "folder")
  folder <- full_paths(folder, "folder")
  plugin <- full_paths(plugin, "plugin")
  if (!file.exists(file.path(folder, "manifest.json"))) {
    refuse("`folder`: ", folder, " has no manifest.json; name a folder that Coexist wrote")
  }
  status <- call_coexist("status", folder)
  if (identical(status$state, "ready to merge")) {
    status <- call_coexist("merge", folder, c("--no-report", option("plugin", plugin)))
  } else if (!status$complete) {
    done <- status[["done"]] %||% status$finished
    all <- status[["runs"]] %||% status$figures
    refuse(
      "`folder`: ", folder, " is not finished (", done, " of ", all, " done); ",
      "wait for it, or continue it with the call that began it"
    )
  } else {
    for (text in read_manifest(folder)$warnings) relay_warning(text)
    if (isTRUE(status$failed > 0)) warn(status$failed, " runs failed; `$failures` says why")
  }
  new_result(folder, status, plugin)
}

read_manifest <- function(folder) {
  parse_json_file(file.path(folder, "manifest.json"))
}

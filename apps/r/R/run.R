#' Run a model
#'
#' Simulates a community, at every point of a sweep, and analyses why its species coexist.
#' Interrupting R stops the run; with `out`, the same call then continues it.
#'
#' @param model One of [coexist_models()], or the path of a scenario file or a `manifest.json`.
#'   With a file, the other arguments change what it says, and the names of `params` are paths, such
#'   as `species.A.fecundity`.
#' @param params A named list of the model's parameters. Its data may be
#'   [R objects][coexist_inputs].
#' @param sweep A named list. For each path into `params`, its values or `list(from, to, count)`.
#'   Every combination is run. In the tables, swept objects go by their names in the list, or else
#'   by their places.
#' @param replicates Runs at each point of the sweep.
#' @param analyses Any of `"invasion"`, `"partition"`, `"pairs"` and `"assembly"`.
#' @param seed A whole number. Without one, the seed is that of the file or of the folder `out`, or
#'   else is drawn from R's generator, so that [set.seed()] governs it.
#' @param ... Other keys of a scenario, such as `draws`, `record` and `sample`.
#' @param out A folder in which to keep the results. By default they go when R quits.
#' @param report Whether to draw the figures and `report.html` now, or a list of the scenario's
#'   options for them. Otherwise they are drawn when first asked for.
#' @param workers Threads to use. By default, all cores.
#' @param force Whether to replace the results that are in `out`.
#' @param quiet Whether to leave out messages of progress.
#' @param plugin Paths of modules that add models or analyses.
#' @return A [coexist_result]. If some runs fail there is a warning, and `$failures` says why.
#' @export
#' @examples
#' plants <- data.frame(name = c("Poa", "Bromus"), fecundity = c(20, 15))
#' alpha <- rbind(Poa = c(0.1, 0.04), Bromus = c(0.05, 0.1))
#' result <- coexist_run(
#'   "bh-local",
#'   params = list(species = plants, competition = alpha),
#'   sweep = list(species.Bromus.fecundity = c(5, 10, 15)),
#'   analyses = "invasion"
#' )
#' result
#' result$invasion
coexist_run <- function(model, params = NULL, sweep = NULL, replicates = NULL, analyses = NULL,
                        seed = NULL, ..., out = NULL, report = !is.null(out), workers = NULL,
                        force = FALSE, quiet = FALSE, plugin = NULL) {
  keys <- list(
    params = params, sweep = sweep, replicates = replicates, analyses = analyses, seed = seed,
    report = if (is.list(report)) report, ...
  )
  plugin <- full_paths(plugin, "plugin")
  folder <- output_folder(out)
  flags <- c(
    folder_flags(folder, is.list(report) || report_now(report), workers, force, quiet),
    option("plugin", plugin)
  )
  new_result(folder, call_with_scenario("run", model, keys, flags), plugin)
}

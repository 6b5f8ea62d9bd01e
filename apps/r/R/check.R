#' Check a scenario without running it
#'
#' Says how each input was understood, and how much time, memory and disk the runs will take. Bad
#' input is an error, as in [coexist_run()].
#'
#' @inheritParams coexist_run
#' @param ... Other keys of a scenario. To check a fit, leave out `model` and give `data` and the
#'   fit's other keys here.
#' @return A list that prints as the findings in words. It holds `species`, `runs`, `seconds`, and
#'   the data frame `files`, which says how each input was read.
#' @export
#' @examples
#' plots <- read.csv(system.file("extdata", "plots.csv", package = "coexistr"))
#' coexist_check(data = plots, by = "rain")
coexist_check <- function(model = NULL, params = NULL, sweep = NULL, replicates = NULL,
                          analyses = NULL, seed = NULL, ..., workers = NULL, quiet = FALSE,
                          plugin = NULL) {
  keys <- list(
    params = params, sweep = sweep, replicates = replicates, analyses = analyses, seed = seed, ...
  )
  flags <- c(
    option("workers", workers), switch_on("quiet", quiet),
    option("plugin", full_paths(plugin, "plugin"))
  )
  structure(call_with_scenario("check", model, keys, flags), class = "coexist_answer")
}

#' @export
print.coexist_answer <- function(x, ...) {
  say(x$answer)
  invisible(x)
}

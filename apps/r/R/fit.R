#' Fit competition curves to field counts
#'
#' Estimates fecundities and competition coefficients, with their posterior, and gives each pair of
#' species its probability of coexistence.
#'
#' @param data A data frame with one row for each focal plant, or the path of such a table, or the
#'   path of a fit's YAML or JSON file, which the other arguments then change.
#' @param ... Other keys of a fit: `by`, `species`, `curve`, `errors`, `priors`, `draws`, `round`,
#'   `facilitation`. `species` may be a data frame of `germination` and `seedSurvival`.
#' @param columns Which columns hold `focal`, `seeds`, `neighbour`, `density` and `exposure`, if
#'   they have other names: `c(seeds = "fruits")`.
#' @param where The values that rows must have to be kept: `list(year = 2021)`.
#' @param neighbours In a wide table, the columns that count neighbours.
#' @param report Whether to draw the figures and `report.html` now. To draw them later, the fit is
#'   made again.
#' @inheritParams coexist_run
#' @return A [coexist_result] with the tables `fits`, `estimates` and `outcomes`. It also has
#'   `$medians`: for each curve, the data frames `species` and `competition`, to use in any model;
#'   and `$scenarios`: for each group and curve, the `file` of a scenario that runs the posterior,
#'   and that of its `draws`.
#' @export
#' @examples
#' plots <- read.csv(system.file("extdata", "plots.csv", package = "coexistr"))
#' fit <- coexist_fit(
#'   plots,
#'   where = list(rain = "wet", focal = c("Bromus", "Clarkia")),
#'   curve = "beverton-holt", draws = 400, seed = 1, report = FALSE
#' )
#' fit$outcomes
coexist_fit <- function(data, ..., columns = NULL, where = NULL, neighbours = NULL, seed = NULL,
                        out = NULL, report = TRUE, workers = NULL, force = FALSE, quiet = FALSE) {
  options <- drop_null(list(columns = columns, where = where, neighbours = neighbours))
  keys <- list(seed = seed, ...)
  file <- if (is_scenario_file(data)) data
  if (is.null(file)) {
    keys$data <- c(if (is_plain_list(data)) data else list(file = data), options)
  } else {
    keys[sprintf("data.%s", names(options))] <- options
  }
  folder <- output_folder(out)
  flags <- folder_flags(folder, report_now(report), workers, force, quiet)
  new_result(folder, call_with_scenario("fit", file, keys, flags, argument = "data"))
}

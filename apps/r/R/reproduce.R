#' Reproduce published figures
#'
#' Runs the experiments behind figures of the models' sources, and checks their claims.
#'
#' @param figures Figures (`"chen2020/fig3"`), sources (`"chen2020"`) or `"all"`. With none, they
#'   are listed.
#' @param quick Whether to run a small version, for a first look. Its verdicts test nothing.
#' @param params Changes to make in each scenario, as a list named by paths.
#' @param replicates,seed Replace those of each scenario.
#' @param report Whether to draw the figures and `report.html`.
#' @inheritParams coexist_run
#' @return A [coexist_result] with the table `claims`. `$folders` names the results of each
#'   scenario, for [coexist_read()]. With no `figures`, a data frame of their ids and titles.
#' @export
#' @examples
#' head(coexist_reproduce())
#' \donttest{
#' figure <- coexist_reproduce("hart2016/fig1", quick = TRUE)
#' figure$claims
#' plot(figure)
#' }
coexist_reproduce <- function(figures = NULL, quick = FALSE, params = NULL, replicates = NULL,
                              seed = NULL, out = NULL, report = TRUE, workers = NULL,
                              force = FALSE, quiet = FALSE) {
  if (is.null(figures)) {
    return(call_coexist("reproduce"))
  }
  if (!is.character(figures) || length(figures) == 0 || anyNA(figures)) {
    refuse("`figures` must be ids, such as \"chen2020/fig3\"; coexist_reproduce() lists them")
  }
  keys <- list(params = params, replicates = replicates, seed = seed)
  folder <- output_folder(out)
  flags <- c(
    switch_on("quick", quick), folder_flags(folder, report_now(report), workers, force, quiet)
  )
  inputs <- new_inputs()
  on.exit(unlink(inputs$folder, recursive = TRUE))
  new_result(folder, call_coexist("reproduce", figures, c(flags, settings(keys, inputs)), inputs))
}

#' Find where a species can invade
#'
#' Finds the value of one parameter at which a species' invasion growth rate crosses zero.
#'
#' @inheritParams coexist_run
#' @param vary The path of the parameter, such as `"species.B.fecundity"`.
#' @param between The two ends of the interval to search.
#' @param species The name of the invader.
#' @return A list that prints as the answer in words. `value` is the crossing, or `NA` if none was
#'   found; `invades` says on which side of it the species invades; `others` are further crossings.
#' @export
#' @examples
#' plants <- data.frame(name = c("Poa", "Bromus"), fecundity = c(21, 15))
#' alpha <- rbind(Poa = c(0.1, 0.04), Bromus = c(0.05, 0.1))
#' coexist_threshold(
#'   "bh-local", list(species = plants, competition = alpha),
#'   vary = "species.Bromus.fecundity", between = c(2, 20), species = "Bromus"
#' )
coexist_threshold <- function(model, params = NULL, vary, between, species, seed = NULL, ...,
                              quiet = FALSE, plugin = NULL) {
  require_string(vary, "vary")
  require_string(species, "species")
  if (!is.numeric(between) || length(between) != 2 || !all(is.finite(between))) {
    refuse("`between` must be two numbers, such as c(0, 0.5)")
  }
  flags <- c(
    option("vary", vary), option("species", species), "--between", exact_text(between),
    switch_on("quiet", quiet), option("plugin", full_paths(plugin, "plugin"))
  )
  found <- call_with_scenario("threshold", model, list(params = params, seed = seed, ...), flags)
  found$value <- found[["value"]] %||% NA_real_
  found$others <- as.numeric(found[["others"]])
  structure(found, class = "coexist_answer")
}

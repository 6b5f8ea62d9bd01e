#' List the models, or one model's parameters
#'
#' @param model A model's id, or `NULL` for all.
#' @inheritParams coexist_run
#' @return A data frame. Of the models: `id`, `title`, `citation` and `analyses`. Of a model's
#'   parameters: `path`, what it `accepts`, its `default`, whether it may be given `per_species`,
#'   and a `description`.
#' @export
#' @examples
#' coexist_models()[c("id", "title")]
#' coexist_models("bh-local")[c("path", "default")]
coexist_models <- function(model = NULL, plugin = NULL) {
  flags <- option("plugin", full_paths(plugin, "plugin"))
  if (is.null(model)) {
    models <- call_coexist("models", flags = flags)
    models$analyses <- vapply(models$analyses, toString, "")
    return(models)
  }
  require_string(model, "model")
  parameters <- call_coexist("models", model, flags, simplify = FALSE)$parameters
  field <- function(name, absent, as_one = identity) {
    values <- lapply(parameters, `[[`, name)
    vapply(values, function(value) if (is.null(value)) absent else as_one(value), absent)
  }
  as_code <- function(value) deparse1(value, control = "niceNames")
  data.frame(
    path = field("path", ""),
    accepts = field("accepts", ""),
    default = field("default", NA_character_, as_code),
    per_species = field("perSpecies", FALSE),
    description = field("description", "")
  )
}

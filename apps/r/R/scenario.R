# Hands the arguments of a call to the command line: as a scenario, or as changes to the user's.

#' `source` is a model's id, a scenario file, or NULL for a fit.
#' @noRd
call_with_scenario <- function(command, source, keys, flags, argument = "model") {
  if (!is.null(source)) require_string(source, argument)
  if (!all(nzchar(names(keys)))) refuse("Every argument in `...` needs a name")
  force(flags)
  inputs <- new_inputs()
  on.exit(unlink(inputs$folder, recursive = TRUE))
  if (is_scenario_file(source)) {
    file <- full_paths(source, argument)
    if (!file.exists(file)) refuse("`", argument, "`: there is no file ", source)
    inputs$user_file <- file
    flags <- c(flags, settings(keys, inputs))
  } else {
    file <- inputs$scenario
    if (!is.null(source)) keys[c("model", "params")] <- list(source, keys[["params"]] %||% list())
    write_utf8(json_object(encode_keys(keys, inputs)), file)
  }
  # Only a call without a seed uses up one of R's random numbers.
  env <- if (is.null(keys[["seed"]])) c(COEXIST_DEFAULT_SEED = sprintf("%d", sample.int(1e9, 1)))
  found <- call_coexist(command, file, flags, inputs, env)
  found$answer <- in_r_terms(as.character(found$answer), inputs)
  found$warnings <- in_r_terms(as.character(found$warnings), inputs)
  found$treatments <- inputs$treatments
  if (is.data.frame(found[["files"]])) {
    found$files <- data.frame(
      input = in_r_terms(found$files$file, inputs),
      description = found$files$description
    )
  }
  found
}

is_scenario_file <- function(x) {
  is_string(x) && grepl("\\.(ya?ml|json)$", x, ignore.case = TRUE)
}

encode_keys <- function(keys, inputs) {
  keys <- drop_null(keys)
  encode_key <- function(value, key) encode(value, top_place(key), inputs)
  mapply(encode_key, keys, as.character(names(keys)))
}

#' One `--set` for each key, and for each path in `params`.
#' @noRd
settings <- function(keys, inputs) {
  inputs$prefix <- paste0(inputs$folder, "/")
  changes <- encode_members(as_named_list(keys[["params"]], "params"), top_place("params"), inputs)
  keys$params <- NULL
  changes <- c(changes, encode_keys(keys, inputs))
  option("set", sprintf("%s=%s", as_utf8(as.character(names(changes))), changes))
}

#' What one call has written for the command line, and the R code that each part came from.
#' @noRd
new_inputs <- function() {
  inputs <- new.env(parent = emptyenv())
  # The same in each call, so that `out` can be continued; but forked sessions share tempdir().
  folder <- file.path(tempdir(check = TRUE), paste0("coexist-inputs-", Sys.getpid()))
  dir.create(folder, showWarnings = FALSE)
  inputs$folder <- normalizePath(folder, winslash = "/")
  inputs$scenario <- file.path(inputs$folder, "scenario.json")
  inputs$prefix <- ""
  inputs$keys <- list()
  inputs$files <- list()
  inputs$treatments <- list()
  inputs
}

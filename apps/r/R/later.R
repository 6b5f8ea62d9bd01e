# Parts of a result that are read when they are first used.

later <- function(read, source) {
  part <- list2env(list(read = read, source = source), parent = emptyenv())
  structure(part, class = "coexist_later")
}

fetch <- function(part, about) {
  if (!inherits(part, "coexist_later")) {
    return(part)
  }
  if (is.null(part$value)) {
    require_same_folder(about)
    part$value <- part$read(part$source)
  }
  part$value
}

#' Keeps a result from passing off another experiment's files as its own.
#' @noRd
require_same_folder <- function(about) {
  if (!file.exists(file.path(about$folder, "manifest.json"))) {
    fail("The folder of this result is gone. Run it again, with `out` to keep it.")
  }
  if (!identical(identity_of(read_manifest(about$folder)), about$identity)) {
    fail(about$folder, " now holds other results. Open them with coexist_read().")
  }
}

identity_of <- function(manifest) {
  scenario <- manifest[["scenario"]]
  list(
    scenario[sort(setdiff(names(scenario), "report"))],
    lapply(manifest[["inputs"]], `[[`, "sha256"),
    manifest[["complete"]] || !is.null(manifest[["figures"]])
  )
}

#' @export
print.coexist_later <- function(x, ...) {
  cat("<read when it is taken from its result with $>\n")
  invisible(x)
}

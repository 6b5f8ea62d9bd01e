# Errors and warnings, with classes that a caller can catch.

#' Bad input.
#' @noRd
refuse <- function(...) {
  fail(..., class = "coexist_input_error")
}

fail <- function(..., class = NULL) {
  stop(errorCondition(paste0(...), class = c(class, "coexist_error")))
}

warn <- function(...) {
  warning(warningCondition(paste0(...), class = "coexist_warning"))
}

require_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    fail("To ", purpose, ", install ", package, ": install.packages(\"", package, "\")")
  }
}

# What R's lists may be taken for.

drop_null <- function(x) {
  x[!vapply(x, is.null, TRUE)]
}

has_names <- function(x) {
  !is.null(names(x)) && !anyNA(names(x)) && all(nzchar(names(x)))
}

as_named_list <- function(x, code) {
  if (length(x) > 0 && !has_names(x)) refuse("`", code, "` needs a name for each of its elements")
  twice <- names(x)[duplicated(names(x))]
  if (length(twice) > 0) refuse("`", code, "` has `", twice[[1]], "` twice; keep one")
  as.list(x)
}

is_plain_list <- function(x) {
  is.list(x) && !is_data(x)
}

`%||%` <- function(x, otherwise) {
  if (is.null(x)) otherwise else x
}

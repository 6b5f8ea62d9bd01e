# Data frames and matrices as CSV.

write_table <- function(x, path) {
  columns <- columns_of(as.data.frame(x))
  header <- paste(quote_cells(names(columns)), collapse = ",")
  write_utf8(c(header, join_cells(lapply(columns, csv_cells))), path)
}

#' A data frame's columns, after its row names if they are more than numbers.
#' @noRd
columns_of <- function(x, row_names_as = "") {
  if (nrow(x) == 0 || ncol(x) == 0) stop("it is empty")
  nested <- vapply(x, function(column) is.list(column) || NCOL(column) > 1, TRUE)
  if (any(nested)) stop("column \"", names(x)[nested][[1]], "\" has several values in a row")
  labels <- attr(x, "row.names")
  named <- is.character(labels) && !all(grepl("^[1-9][0-9]*(\\.[0-9]+)?$", labels))
  c(if (named) structure(list(labels), names = row_names_as), as.list(x))
}

write_grid <- function(x, path) {
  x <- as.matrix(x)
  write_utf8(join_cells(asplit(matrix(csv_cells(x), nrow(x)), 2)), path)
}

write_square <- function(x, path) {
  x <- as.matrix(x)
  labels <- rownames(x) %||% colnames(x)
  if (is.null(labels)) {
    return(write_grid(x, path))
  }
  if (nrow(x) != ncol(x)) stop("it is ", nrow(x), " by ", ncol(x), "; make it square")
  header <- paste(c("\"\"", csv_cells(colnames(x) %||% labels)), collapse = ",")
  columns <- asplit(matrix(csv_cells(x), nrow(x)), 2)
  write_utf8(c(header, join_cells(c(list(csv_cells(labels)), columns))), path)
}

csv_cells <- function(x) {
  cells <- if (is.logical(x)) {
    as.character(x)
  } else if (is.numeric(x)) {
    exact_text(x)
  } else {
    quote_cells(keep_names(as.character(x)))
  }
  replace(cells, is.na(x), "NA")
}

#' An apostrophe keeps the command line from taking the name NA as missing, or 7.0 as 7.
#' @noRd
keep_names <- function(x) {
  fragile <- "^('*(NA|N/A|#N/A|<NA>|NaN|[0-9]+(\\.0+|(\\.[0-9]+)?[eE]\\+[0-9]{2})))$"
  sub(fragile, "'\\1", as_utf8(x))
}

quote_cells <- function(x) {
  paste0("\"", gsub("\"", "\"\"", as_utf8(x), fixed = TRUE), "\"")
}

join_cells <- function(columns) {
  do.call(paste, c(unname(columns), sep = ","))
}

# Writes JSON by hand, since jsonlite keeps only 15 digits of a number.

json_object <- function(members) {
  keys <- json_strings(as.character(names(members)))
  paste0("{", paste(sprintf("%s: %s", keys, members), collapse = ", "), "}")
}

json_array <- function(items) {
  paste0("[", paste(items, collapse = ", "), "]")
}

#' Infinity is spelt as in YAML, which is what reads a scenario.
#' @noRd
json_values <- function(x) {
  text <- if (is.logical(x)) {
    tolower(x)
  } else if (is.numeric(x)) {
    sub("Inf", ".inf", exact_text(x), fixed = TRUE)
  } else {
    json_strings(as.character(x))
  }
  replace(text, is.na(x), "null")
}

#' In ASCII, so that no locale can change them.
#' @noRd
json_strings <- function(x) {
  x <- gsub("([\"\\\\])", "\\\\\\1", as_utf8(x))
  unusual <- grepl("[^ -~]", x, perl = TRUE, useBytes = TRUE)
  x[unusual] <- vapply(x[unusual], function(text) {
    bytes <- iconv(text, "UTF-8", "UTF-16BE", toRaw = TRUE)[[1]]
    units <- readBin(bytes, "integer", length(bytes), size = 2, signed = FALSE, endian = "big")
    plain <- intToUtf8(pmin(units, 126), multiple = TRUE)
    paste(ifelse(units >= 32 & units <= 126, plain, sprintf("\\u%04x", units)), collapse = "")
  }, "")
  sprintf("\"%s\"", x)
}

parse_json_file <- function(path, ...) {
  jsonlite::parse_json(paste(readLines(path, encoding = "UTF-8"), collapse = "\n"), ...)
}

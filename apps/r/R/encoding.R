# The command line speaks UTF-8, whatever R's locale is.

#' In the C locale, as on many clusters, R does not know that a script's text is UTF-8.
#' @noRd
as_utf8 <- function(x) {
  if (length(x) > 0 && is_ascii_locale()) {
    unmarked <- Encoding(x) == "unknown" & validUTF8(x)
    Encoding(x) <- ifelse(unmarked, "UTF-8", Encoding(x))
  }
  enc2utf8(x)
}

#' There it would also spell an accent in a path or an argument as <U+00E9>.
#' @noRd
as_native <- function(x) {
  if (length(x) > 0 && is_ascii_locale()) {
    x <- as_utf8(x)
    Encoding(x) <- "unknown"
  }
  x
}

is_ascii_locale <- function() {
  .Platform$OS.type == "unix" && Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")
}

write_utf8 <- function(lines, path) {
  file <- file(path, "wb")
  on.exit(close(file))
  writeLines(as_utf8(lines), file, useBytes = TRUE)
}

# Reads a table that Coexist wrote. It quotes any text that looks like something else, such as "NA"
# or "001"; read.csv() takes no notice of that.

name_columns <- c(
  "species", "competitor", "survivors", "members", "invaders", "group", "message", "measured"
)
number_pattern <- "^-?(Inf|(0|[1-9][0-9]*)(\\.[0-9]+)?(e[+-]?[0-9]+)?)$"
text_mark <- "\001"

read_table <- function(path) {
  lines <- readLines(path, encoding = "UTF-8")
  quoted <- grepl("\"", lines, fixed = TRUE)
  lookalike <- "(?<![^,])\"(NA|TRUE|FALSE|-?Inf|[+-]?[0-9.][0-9.eE+-]*)\"(?![^,])"
  lines[quoted] <- gsub(lookalike, paste0(text_mark, "\\1"), lines[quoted], perl = TRUE)
  header <- as_text(scan_cells(lines, "", nlines = 1))
  cells <- scan_cells(lines, rep(list(""), length(header)), multi.line = FALSE)
  columns <- Map(function(column, name) as_column(column[-1], name), cells, header)
  list2DF(structure(columns, names = header))
}

scan_cells <- function(lines, what, ...) {
  scan(text = lines, what = what, sep = ",", quote = "\"", na.strings = NULL, quiet = TRUE, ...)
}

as_column <- function(cells, name) {
  distinct <- unique(cells)
  known <- distinct[distinct != "NA"]
  values <- if (name %in% name_columns) {
    as_text(distinct)
  } else if (all(known %in% c("TRUE", "FALSE")) && length(known) > 0) {
    as.logical(distinct)
  } else if (all(grepl(number_pattern, known, perl = TRUE))) {
    exact_numbers(distinct)
  } else {
    as_text(distinct)
  }
  values[match(cells, distinct)]
}

#' Also drops the apostrophe that keeps a spreadsheet from running a name as a formula.
#' @noRd
as_text <- function(cells) {
  cells[cells == "NA"] <- NA
  cells <- sub(paste0("^", text_mark), "", cells)
  sub("^'(?='*( *[=+@-]|[\t\r]))", "", cells, perl = TRUE)
}

# Rewords the command line's messages, so that they name R's arguments and no temporary file.

in_r_terms <- function(text, inputs = NULL) {
  text <- name_arguments(text)
  if (is.null(inputs)) {
    return(text)
  }
  vapply(text, function(one) name_objects(name_key(one, inputs), inputs), "", USE.NAMES = FALSE)
}

name_arguments <- function(text) {
  text <- gsub("option '(--[a-z]+) <[a-z]+>' argument", "\\1", text)
  text <- gsub("(?<![^ (])--(force|quick)\\b", "`\\1 = TRUE`", text, perl = TRUE)
  text <- gsub("(?<![^ (])--no-report\\b", "`report = FALSE`", text, perl = TRUE)
  arguments <- "out|workers|plugin|seed|replicates|vary|between|species"
  text <- gsub(sprintf("(?<![^ (])--(%s)\\b", arguments), "`\\1`", text, perl = TRUE)
  text <- gsub("\"coexist models\"", "coexist_models()", text, fixed = TRUE)
  gsub("\"coexist reproduce\"", "coexist_reproduce()", text, fixed = TRUE)
}

#' "scenario.json, line 1: species.A.fecundity: ..." names `params$species$A$fecundity`.
#' @noRd
name_key <- function(text, inputs) {
  text <- sub(paste(inputs$scenario, "is valid"), "The scenario is valid", text, fixed = TRUE)
  if (startsWith(text, inputs$scenario)) {
    text <- sub("^(, line [0-9]+)?:? ", "", substring(text, nchar(inputs$scenario) + 1))
  } else if (startsWith(text, "setting ")) {
    text <- sub("^setting ", "", text)
  } else {
    return(text)
  }
  known <- names(inputs$keys)
  known <- known[startsWith(text, paste0(known, ":")) | startsWith(text, paste0(known, "."))]
  if (length(known) == 0) {
    # The key is absent from what was given, so it is the name of a missing one.
    parent <- if (is.null(inputs$keys[["params"]])) "" else "params$"
    return(sub("^([^ :]+): ", paste0("`", parent, "\\1`: "), text))
  }
  path <- known[[which.max(nchar(known))]]
  rest <- substring(text, nchar(path) + 1)
  further <- sub("(?s): .*", "", rest, perl = TRUE)
  paste0(
    "`", inputs$keys[[path]], gsub(".", "$", further, fixed = TRUE), "`",
    substring(rest, nchar(further) + 1)
  )
}

#' "params.species.csv, line 3" is row 2 of `params$species`.
#' @noRd
name_objects <- function(text, inputs) {
  text <- gsub(paste0(inputs$folder, "/"), "", text, fixed = TRUE)
  names <- as.character(names(inputs$files))
  for (name in names[order(-nchar(names))]) {
    file <- inputs$files[[name]]
    if (startsWith(text, name)) text <- lines_as_rows(text, file$first_line)
    text <- gsub(name, paste0("`", file$code, "`"), text, fixed = TRUE)
  }
  text
}

lines_as_rows <- function(text, first_line) {
  found <- gregexpr("(,| on| in) line [0-9]+", text)
  mentions <- regmatches(text, found)[[1]]
  rows <- as.integer(sub(".* ", "", mentions)) - first_line + 1L
  as_rows <- sprintf("%srow %d", sub("line.*", "", mentions), rows)
  regmatches(text, found) <- list(ifelse(is.na(rows) | rows < 1, "", as_rows))
  text
}

say <- function(sentences) {
  writeLines(strwrap(sentences, exdent = 2))
}

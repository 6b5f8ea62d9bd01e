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
  own <- is.null(inputs$user_file)
  scenario <- as_utf8(inputs$user_file %||% inputs$scenario)
  if (own && startsWith(text, paste(scenario, "is valid"))) {
    return(sub(scenario, "The scenario", text, fixed = TRUE))
  }
  lead <- Find(function(start) startsWith(text, start), c(scenario, "setting"))
  if (is.null(lead)) {
    return(text)
  }
  detail <- sub("^(, line [0-9]+)?:? ", "", substring(text, nchar(lead) + 1))
  paths <- as.character(names(inputs$keys))
  paths <- paths[startsWith(detail, paste0(paths, ":")) | startsWith(detail, paste0(paths, "."))]
  if (any(startsWith(detail, paste0(inputs$prefix, names(inputs$files), recycle0 = TRUE)))) {
    detail
  } else if (length(paths) > 0) {
    name_path(detail, paths[[which.max(nchar(paths))]], inputs)
  } else if (own) {
    # The key was not given, so it is a missing one.
    parent <- if (!is.null(inputs$keys[["params"]])) "params$"
    sub("^([^ :]+): ", paste0("`", parent, "\\1`: "), detail)
  } else {
    text
  }
}

name_path <- function(detail, path, inputs) {
  rest <- substring(detail, nchar(path) + 1)
  # A value that a sweep or a draw put into a table is reported as an override of the table.
  rest <- sub("^\\.overrides\\.[0-9]+\\.", ": ", rest)
  further <- sub("(?s): .*", "", rest, perl = TRUE)
  code <- paste0(inputs$keys[[path]], gsub(".", "$", further, fixed = TRUE))
  paste0("`", code, "`", substring(rest, nchar(further) + 1))
}

#' "params-species.csv, line 3" is row 2 of `params$species`.
#' @noRd
name_objects <- function(text, inputs) {
  text <- gsub(paste0(as_utf8(inputs$folder), "/"), "", text, fixed = TRUE)
  for (name in names(inputs$files)) {
    file <- inputs$files[[name]]
    whole_name <- paste0("(?<![\\w/\\\\.-])\\Q", name, "\\E")
    text <- sub(paste0("with ", name, ".aux.xml; "), "", text, fixed = TRUE)
    if (grepl(sprintf("%1$s, line|line [0-9]+ of %1$s", whole_name), text, perl = TRUE)) {
      text <- lines_as_rows(text, file$first_line)
    }
    regmatches(text, gregexpr(whole_name, text, perl = TRUE)) <- paste0("`", file$code, "`")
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

# Runs the command line as a child process. No shell is involved.

#' Runs a command, and returns what it printed as JSON.
#' @noRd
call_coexist <- function(command, operands = NULL, flags = NULL, inputs = NULL, env = NULL,
                         simplify = TRUE) {
  words <- c(bundled("coexist.js"), command, flags, "--json", "--", operands)
  printed <- tempfile()
  on.exit(unlink(printed))
  child <- processx::process$new(
    find_node(), as_native(words),
    stdout = printed, stderr = "|", env = if (length(env) > 0) c("current", env),
    encoding = "UTF-8", windows_hide_window = TRUE
  )
  on.exit(stop_child(child), add = TRUE, after = FALSE)
  fault <- in_r_terms(follow(child, inputs), inputs)
  status <- child$get_exit_status()
  if (status == 2) refuse(fault)
  if (status == 1 && file.size(printed) > 0) {
    warn("Some runs failed; `$failures` lists them. The first: ", fault)
  } else if (status != 0) {
    fail(if (nzchar(fault)) fault else paste("Coexist was stopped, with status", status))
  }
  parse_json_file(printed, simplifyVector = simplify, simplifyMatrix = FALSE)
}

#' Passes on progress and warnings until the child ends, and returns its error message.
#' @noRd
follow <- function(child, inputs) {
  fault <- character()
  while (child$is_incomplete_error()) {
    child$poll_io(200)
    for (line in child$read_error_lines()) {
      if (length(fault) > 0 || grepl("^[Ee]rror: ", line)) {
        fault <- c(fault, line)
      } else if (startsWith(line, "Warning: ")) {
        relay_warning(sub("^Warning: ", "", line), inputs)
      } else if (nzchar(line) && !startsWith(line, "No seed was given")) {
        message(in_r_terms(line, inputs))
      }
    }
  }
  child$wait()
  sub("^[Ee]rror: ", "", paste(fault, collapse = "\n"))
}

#' Asked first, the command line keeps the finished runs and releases the folder.
#' @noRd
stop_child <- function(child) {
  if (child$is_alive()) {
    child$interrupt()
    child$wait(3000)
    child$kill()
  }
}

relay_warning <- function(text, inputs = NULL) {
  # Names that read.csv() would spoil come through read_table() whole.
  if (!grepl("of the tables, R or pandas would", text, fixed = TRUE)) warn(in_r_terms(text, inputs))
}

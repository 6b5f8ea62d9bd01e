# Finds a Node that can run the command line.

known_nodes <- new.env(parent = emptyenv())

find_node <- function() {
  chosen <- getOption("coexistr.node")
  key <- paste("node", chosen, Sys.getenv("PATH"))
  if (is.null(known_nodes[[key]])) {
    node <- first_program(chosen %||% usual_nodes())
    require_recent(node)
    known_nodes[[key]] <- node
  }
  known_nodes[[key]]
}

usual_nodes <- function() {
  windows <- .Platform$OS.type == "windows"
  folders <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1]]
  # R started from the Dock does not get the shell's PATH.
  if (Sys.info()[["sysname"]] == "Darwin") {
    folders <- c(folders, "/opt/homebrew/bin", "/usr/local/bin")
  }
  file.path(folders, if (windows) "node.exe" else "node")
}

first_program <- function(paths) {
  paths <- path.expand(paths)
  found <- paths[file.exists(paths) & !dir.exists(paths)]
  if (length(found) == 0) refuse_node("none was found")
  found[[1]]
}

require_recent <- function(node) {
  said <- tryCatch(processx::run(node, "--version")$stdout, error = function(error) "")
  version <- numeric_version(sub("^v([0-9.]+).*", "\\1", trimws(said)), strict = FALSE)
  if (is.na(version)) refuse_node(paste(node, "does not run as Node"))
  if (version < "20.19" || (version >= "21" && version < "22.2")) {
    refuse_node(paste(node, "is version", version))
  }
}

refuse_node <- function(finding) {
  fail(
    "Coexist needs Node.js 20.19 or a later 20, or 22.2 or later, and ", finding, ". ",
    "Install the LTS version from https://nodejs.org and restart R, ",
    "or name one with options(coexistr.node = \"/path/to/node\")."
  )
}

bundled <- function(script) {
  path <- system.file("cli", script, package = "coexistr")
  if (!nzchar(path)) {
    fail("This coexistr lacks the command line. Install the tarball that `npm run r` builds.")
  }
  path
}

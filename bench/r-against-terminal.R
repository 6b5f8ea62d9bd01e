# Prints the time of a run from R over that of the same command: first call, tables, report.
arguments <- commandArgs(trailingOnly = TRUE)
.libPaths(c(arguments[[1]], .libPaths()))

plants <- data.frame(name = c("A", "B"), fecundity = c(21, 15))
alpha <- rbind(A = c(A = 0.1, B = 0.04), B = c(A = 0.05, B = 0.1))
write.csv(plants, "plants.csv", row.names = FALSE)
write.csv(alpha, "alpha.csv")
writeLines(c(
  "model: bh-local", "seed: 1", "analyses: [invasion]",
  "params: { species: { file: plants.csv }, competition: { file: alpha.csv } }"
), "plants.yaml")

from_r <- function(report) {
  params <- list(species = plants, competition = alpha)
  coexistr::coexist_run("bh-local", params, analyses = "invasion", seed = 1, report = report)
}

from_terminal <- function(report) {
  words <- c(arguments[[2]], "run", "plants.yaml", "--out", tempfile(), if (!report) "--no-report")
  stopifnot(system2("node", shQuote(words), stdout = FALSE) == 0)
}

seconds <- function(run, report) system.time(run(report), gcFirst = FALSE)[["elapsed"]]

# The two take turns, and the least disturbed try of each counts.
best <- function(report, tries) {
  apply(replicate(tries, c(seconds(from_r, report), seconds(from_terminal, report))), 1, min)
}

first <- seconds(from_r, FALSE)
tables <- best(FALSE, 7)
report <- best(TRUE, 4)
cat(first / tables[[2]], tables[[1]] / tables[[2]], report[[1]] / report[[2]])

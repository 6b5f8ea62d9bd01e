test_that("a run from objects equals one from files, and a closed form", {
  folder <- new_folder("l'\u00e9t\u00e9 \"sec\" $(x)")
  file <- as_native(file.path(folder, "my plants.yaml"))
  writeLines(c(
    "model: bh-local",
    "seed: 5",
    "params:",
    "  species: [{ name: Poa, fecundity: 21 }, { name: Bromus, fecundity: 15 }]",
    "  competition: [[0.1, 0.04], [0.05, 0.1]]",
    "sweep: { species.Bromus.fecundity: [15] }",
    "analyses: [invasion]"
  ), file)
  out <- file.path(dirname(file), "out")
  terminal("run", file, "--out", out, "--no-report", "--workers", "1")

  result <- run(
    "bh-local", list(species = plants, competition = alpha[2:1, ]),
    sweep = list(species.Bromus.fecundity = 15), analyses = "invasion", seed = 5
  )
  expect_setequal(names(result), c("results", "runs", "summary", "invasion"))
  expect_equal(result$invasion$growth_rate, log(c(21 / (1 + 0.04 * 140), 15 / (1 + 0.05 * 200))))
  expect_equal(result$results, read.csv(file.path(out, "results.csv")), tolerance = 1e-15)
  expect_output(print(result), "Poa.*Tables: .*invasion.*Seed: 5")

  saved <- coexist_read(out)
  expect_identical(as.list(saved), as.list(result))
  expect_identical(saved$answer, result$answer)

  changed <- run(file, list(competition = alpha * 2), out = paste(out, 2), report = FALSE)
  expect_equal(changed$results$abundance, result$results$abundance / 2)
  expect_identical(changed$seed, 5L)
})

test_that("names and numbers survive the round trip, without a warning", {
  names <- c("001", "NA", "T", "=1+1", "7.0", "\u00c9ry \"x\", 'y' \U0001f331")
  values <- c(1.125, 0.1 + 0.2, 1 / 3, 1e-300, 1e5, pi)
  own <- structure(diag(6), dimnames = list(names, names))
  traits <- data.frame(name = names, initial = values, plot = "NA")
  expect_silent(result <- run(
    "bh-local",
    list(
      steps = 0, fecundity = 2, competition = own,
      species = list(traits, where = c(plot = "NA"))
    ),
    sweep = list(species.where.plot = "NA", threshold = exp(-1))
  ))
  expect_identical(result$results$species, names)
  expect_identical(result$results$abundance, values)
  expect_identical(unique(result$results$species.where.plot), "NA")
  expect_identical(unique(result$results$threshold), exp(-1))
})

test_that("set.seed governs a call without a seed", {
  by_chance <- function(seed) {
    set.seed(seed)
    as.list(run("bh-stochastic", c(community, steps = 5)))
  }
  first <- by_chance(1)
  expect_identical(by_chance(1), first)
  expect_false(identical(by_chance(2), first))
})

test_that("draws and years are taken from data frames", {
  years <- list(vary = list(species.Poa.fecundity = list(data.frame(f = c(2, 3)), column = "f")))
  result <- run(
    "bh-local", list(species = "Poa", competition = matrix(0), steps = 2, years = years),
    draws = list(data.frame(b = c(1, 5)), columns = c(initial = "b"))
  )
  expect_equal(result$results$abundance, c(6, 30))
})

test_that("a large table is read when asked for, and never from another run", {
  out <- file.path(new_folder(), "out")
  long <- function(...) {
    run("bh-local", c(community, steps = 20000), record = "series", out = out, report = FALSE, ...)
  }
  result <- long(seed = 1)
  expect_s3_class(unclass(result)$series, "coexist_later")
  again <- long(seed = 2, force = TRUE)
  expect_error(result$series, "now holds other results")
  expect_identical(with(again, nrow(series)), 40002L)
})

test_that("an interruption stops the run, after progress was shown", {
  skip_on_os("windows")
  out <- file.path(new_folder(), "out")
  outcome <- tryCatch(
    withCallingHandlers(
      coexist_run("bh-stochastic", community, replicates = 1e7, workers = 1, out = out),
      message = function(message) {
        if (grepl("of 10,000,000 runs", conditionMessage(message))) {
          tools::pskill(Sys.getpid(), tools::SIGINT)
        }
        invokeRestart("muffleMessage")
      }
    ),
    interrupt = function(condition) "interrupted"
  )
  expect_identical(outcome, "interrupted")
  expect_identical(call_coexist("status", out)$state, "stopped")
})

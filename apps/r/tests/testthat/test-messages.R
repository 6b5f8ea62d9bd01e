refusal <- function(code) {
  conditionMessage(testthat::expect_error(code, class = "coexist_input_error"))
}

test_that("bad input names the argument", {
  species <- list(list(name = "A", fecundity = -1))
  expect_match(
    refusal(run("bh-local", list(species = species, sensitivity = 1))),
    "^`params\\$species\\[\\[1\\]\\]\\$fecundity`: "
  )
  plants$fecundity <- c("3", "many")
  expect_match(
    refusal(run("bh-local", list(species = plants, competition = alpha))),
    "^`params\\$species`, row 2: .*many"
  )
  expect_match(refusal(coexist_fit(plants)), "^`data`: has no column for \"focal\"")
  expect_match(refusal(coexist_run("mutualism", workers = 0)), "^`workers`")
  expect_match(refusal(run("bh-local", list(steps = mean))), "`params\\$steps` cannot be")
  expect_match(refusal(run("bh-local", list(1, steps = 2))), "`params` needs a name for each")
  expect_match(refusal(run("absent.yaml")), "`model`: there is no file absent.yaml")
  expect_match(refusal(coexist_read(tempdir())), "`folder`: .* has no manifest")
})

test_that("with a scenario file, a fault is put down to the file or to the argument", {
  inputs <- new_inputs()
  inputs$user_file <- "/my.yaml"
  settings(list(params = list(steps = -1, species = plants)), inputs)
  said <- c(
    "/my.yaml, line 2: steps: is -1",
    "/my.yaml, line 3: initial: is -1",
    paste0("/my.yaml: ", inputs$folder, "/params-species.csv, line 3: is also on line 2")
  )
  expect_identical(
    in_r_terms(said, inputs),
    c("`params$steps`: is -1", said[[2]], "`params$species`, row 2: is also on row 1")
  )
})

test_that("a doubt is a warning", {
  community$species$germinaton <- 0.5
  expect_warning(run("bh-local", community), "^`params\\$species`.*germinaton")
})

test_that("a Node that is missing or old is named, with what to install", {
  folder <- new_folder()
  node <- file.path(folder, "node")
  before <- options(coexistr.node = node)
  on.exit(options(before))
  expect_error(coexist_models(), "none was found.*https://nodejs.org")
  skip_on_os("windows")
  writeLines(c("#!/bin/sh", "echo v18.19.0"), node)
  Sys.chmod(node)
  expect_error(coexist_models(), "is version 18.19.0.*https://nodejs.org")
})

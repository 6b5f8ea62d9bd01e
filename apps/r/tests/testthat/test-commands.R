test_that("a threshold is where the closed form has it", {
  found <- coexist_threshold(
    "bh-local", community,
    vary = "species.Bromus.fecundity", between = c(2, 20), species = "Bromus"
  )
  expect_equal(found$value, 11, tolerance = 1e-5)
  expect_output(print(found), "Bromus invades when .* is above 11")
})

test_that("a fit finds the curve behind its data, and its medians run", {
  plots <- expand.grid(focal = c("NA", "001"), neighbour = c("NA", "001"), density = 0:9 * 2)
  effect <- ifelse(plots$focal == plots$neighbour, 0.2, 0.05)
  plots$fruits <- round(1e4 / (1 + effect * plots$density))
  fit <- coexist_fit(
    plots,
    columns = c(seeds = "fruits"), curve = "beverton-holt", errors = "poisson", draws = 400,
    species = data.frame(name = c("NA", "001"), germination = 0.5, seedSurvival = 0.1),
    seed = 1, report = FALSE, workers = 1, quiet = TRUE
  )
  found <- fit$estimates
  expect_identical(is.na(found$competitor), found$parameter != "competition")
  found <- found[found$parameter == "competition", ]
  truth <- ifelse(found$species == found$competitor, 0.2, 0.05)
  expect_equal(found$estimate, truth, tolerance = 1e-2)
  expect_setequal(fit$outcomes$species, c("NA", "001"))
  expect_true(file.exists(fit$scenarios$file))
  expect_true(all(run("bh-local", fit$medians[["beverton-holt"]])$results$persists))
})

test_that("check says how each object was read", {
  checked <- coexist_check("bh-local", community, replicates = 3)
  expect_identical(checked$runs, 3L)
  expect_setequal(checked$files$input, c("`params$species`", "`params$competition`"))
  expect_output(print(checked), "^The scenario is valid")
})

test_that("a figure is reproduced", {
  figure <- coexist_reproduce("hart2016/fig1", quick = TRUE, report = FALSE, quiet = TRUE)
  expect_identical(unique(figure$claims$figure), "hart2016/fig1")
  expect_true(all(file.exists(file.path(figure$folders, "results.csv"))))
  expect_output(print(figure), "published claim")
})

test_that("a model's parameters are listed", {
  parameters <- coexist_models("bh-local")
  expect_identical(parameters$default[parameters$path == "steps"], "200")
})

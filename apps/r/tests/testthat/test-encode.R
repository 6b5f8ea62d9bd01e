test_that("a vector of one is a value, a list or a map, as its key needs", {
  json <- encoded(
    analyses = "invasion", seed = c(a = 1), sweep = c(dispersal = 0.5),
    params = list(
      steps = c("50%" = 3), own = I(2), absent = NULL,
      species = list(file = "/a.csv", where = list(species = "A", file = c("x", "y"))),
      landscape = list(file = "/a.tif", classes = c("11" = NA))
    )
  )
  expect_identical(json$analyses, list("invasion"))
  expect_identical(json$seed, 1L)
  expect_identical(json$sweep, list(dispersal = list(0.5)))
  expect_identical(json$params, list(
    steps = 3L, own = list(2L),
    species = list(file = "/a.csv", where = list(species = "A", file = list("x", "y"))),
    landscape = list(file = "/a.tif", classes = list("11" = NULL))
  ))
})

test_that("ranges, overrides and relative paths are spelt out", {
  json <- encoded(
    sweep = list(steps = c(from = 1, to = 3, count = 3), landscape = c(wet = "wet.tif")),
    params = list(species = list(plants, overrides = data.frame(name = "Poa", a = 1, b = NA)))
  )
  expect_identical(json$sweep$steps, list(from = 1L, to = 3L, count = 3L))
  expect_identical(json$sweep$landscape, list(list(file = file.path(getwd(), "wet.tif"))))
  expect_identical(json$params$species$overrides, list(list(name = "Poa", a = 1L)))
})

test_that("any number comes back to the last bit", {
  set.seed(1)
  x <- c(rnorm(1e4) * 10^runif(1e4, -300, 300), 5e-324, .Machine$double.xmax, NA, Inf, -Inf, 2^31)
  expect_identical(exact_numbers(exact_text(x)), x)
  expect_identical(exact_text(c(0.1, 1e5, 2)), c("0.1", "100000", "2"))
})

test_that("a table's text is told from its numbers by the quotes", {
  path <- tempfile()
  writeLines(c(
    "species,site,value,on,note",
    "T,\"01\",NA,TRUE,\"a,\"\"NA\"\",\nb\"",
    "\"NA\",\"1\",1e-7,NA,NA",
    "'=x,\"TRUE\",-Inf,FALSE,'t"
  ), path)
  expect_identical(read_table(path), data.frame(
    species = c("T", "NA", "=x"), site = c("01", "1", "TRUE"), value = c(NA, 1e-7, -Inf),
    on = c(TRUE, NA, FALSE), note = c("a,\"NA\",\nb", NA, "'t")
  ))
})

test_that("a raster's layers are years, and its maps come back in place", {
  skip_if_not_installed("terra")
  land <- terra::rast(
    nrows = 2, ncols = 3, nlyrs = 2, extent = terra::ext(5e5, 500300, 4e6, 4000200),
    crs = "EPSG:32633", names = c("wet", "dry"), vals = c(1:5 / 3, NA, 5:1 / 7, NA)
  )
  result <- run("bh-spatial", list(
    landscape = list(land, band = "dry"), years = list(vary = list(landscape = land)),
    species = list("NA" = list(fecundity = 2), "001" = list(fecundity = 1)),
    sensitivity = 0, dispersal = 0, initial = 1, steps = 2
  ))
  maps <- result$maps
  expect_identical(names(maps), c("NA", "001"))
  expect_true(terra::compareGeom(maps, land))
  both <- c(1:5 / 3 * 5:1 / 7, NA)
  expect_equal(as.vector(terra::values(maps)), c(4 * both, both), tolerance = 1e-14)

  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  image <- read_png(plot(result, which = 1))
  expect_gt(ncol(image), 500)
  expect_gt(length(unique(as.vector(image))), 20)
  expect_error(plot(result, which = "none"), "must be among the figures")
})

test_that("a raster's categories have their classes by name", {
  skip_if_not_installed("terra")
  cover <- terra::rast(rbind(c(311, 512), c(311, 311)))
  levels(cover) <- data.frame(code = c(311, 512), cover = c("wood", "lake"))
  result <- run("bh-spatial", record = "maps", list(
    landscape = list(cover, classes = c(lake = NA, wood = 8)),
    species = "A", fecundity = 1, sensitivity = 0, dispersal = 0, initial = 1, steps = 1
  ))
  expect_equal(as.vector(terra::values(result$maps)), c(8, NA, 8, 8))
  expect_identical(terra::crs(result$maps), "")
})

test_that("points, distances, a graph and a table of links give one network", {
  skip_if_not_installed("sf")
  skip_if_not_installed("igraph")
  ponds <- data.frame(id = c("NA", "01", "a<&\""), x = c(10.5, 13.5, 80), y = c(40, 44, 40))
  ponds$area <- c(1.125, 1 / 3, 7)
  points <- sf::st_as_sf(ponds, coords = c("x", "y"), crs = 32633)
  apart <- dist(structure(as.matrix(ponds[c("x", "y")]), dimnames = list(ponds$id, NULL)))
  links <- data.frame(from = "NA", to = "01", weight = exp(-5 / 3))
  graph <- igraph::make_graph(c(1, 2), n = 3, directed = FALSE)
  igraph::V(graph)$name <- ponds$id
  igraph::E(graph)$weight <- links$weight

  result <- run(
    "source-sink",
    list(
      species = list(list(name = "A", capacity = list(points[3:1, ], column = "area"))),
      dispersal = 1, duration = 5, network = graph
    ),
    sweep = list(network = list(
      graph, list(points, radius = 6, decay = 3), list(apart, radius = 6, decay = 3),
      igraph::as_adjacency_matrix(graph, attr = "weight")
    )),
    record = "patches"
  )
  expect_identical(result$patches$patch, rep(ponds$id, 4))
  expect_equal(result$patches$abundance, rep(result$patches$abundance[1:3], 4), tolerance = 1e-12)
  expect_equal(result$patches$abundance[[3]], 7 / (1 + 69 * exp(-5)), tolerance = 1e-5)
})

test_that("a matrix is a map, and classes come from a vector or a data frame", {
  legend <- data.frame(code = c(11, 41), quality = c(NA, 8))
  result <- run(
    "bh-spatial",
    list(
      landscape = list(rbind(c(41, 11, 41), c(11, 11, 41)), classes = legend),
      species = "A", fecundity = 1, sensitivity = 0, dispersal = 0, initial = 1, steps = 1
    ),
    sweep = list(landscape.classes = list(rich = legend, poor = c("11" = NA, "41" = 2))),
    record = "patches"
  )
  expect_equal(result$patches$abundance, rep(c(8, 2), each = 3))
  expect_identical(result$runs$landscape.classes, c("rich", "poor"))
  expect_false(any(grepl("csv|delimiter", result$answer)))
  expect_equal(result$patches$column[1:3], c(1, 3, 3))
})

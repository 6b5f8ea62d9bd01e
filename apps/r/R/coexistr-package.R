#' Which competing species persist, where and why
#'
#' Start with [coexist_run()] for a model, [coexist_fit()] for field counts, or
#' `vignette("field-counts", "coexistr")` for the way from one to the other. [coexist_inputs] says
#' how to give your data.
#'
#' @section Node:
#' The work is done by the Coexist command line, which is inside this package and needs
#' [Node.js](https://nodejs.org). If R does not find `node` on the `PATH`, name the program with
#' `options(coexistr.node = "/path/to/node")`.
#'
#' @keywords internal
"_PACKAGE"

#' R objects as parameters
#'
#' A scenario's keys are the names of a list: where the manual or a message says
#' `columns: { name: taxon }`, write `columns = c(name = "taxon")`. Wherever a scenario takes a
#' file, give its path or an R object.
#'
#' | Object | Serves as |
#' | --- | --- |
#' | Data frame | Species, plots, draws, a long matrix, links, contests, patches, years, classes |
#' | Matrix | Competition, a tournament or links, matched by its names; a map, with north on top |
#' | `dist` | Distances between patches, with a `radius` or a `decay` |
#' | terra raster | A map. In a sweep or in `years`, each layer is one value |
#' | sf points or polygons | Patches, or a network with a `radius` or a `decay` |
#' | igraph graph | A network, with the edges' `weight` and the vertices' `name`, `x` and `y` |
#'
#' To give options, put them in a list with the object: `list(traits, where = c(site = "wet"))`,
#' `list(ponds, radius = 2)`, `list(ponds, column = "area")`, `list(layers, band = "June")`. The
#' object may also be named `file`, as in a scenario. A raster's `classes` may go by its categories:
#' `list(cover, classes = c(water = NA, meadow = 8))`.
#'
#' `species` may also be a vector of names, or a list of lists named by species. `overrides`,
#' `patches` and `edges` may be data frames. `NA` is a scenario's `null`, and `NULL` leaves a key
#' out. [I()] makes a list of one value, which only a plugin's parameters can need.
#'
#' Numbers arrive to the last bit. Names arrive as they are, also `"001"`, `"NA"` and `"T"`, except
#' that a table's names lose the spaces around them.
#'
#' @name coexist_inputs
#' @examples
#' traits <- data.frame(species = c("A", "B"), site = "wet", seeds = c(20, 15))
#' alpha <- rbind(A = c(A = 0.1, B = 0.04), B = c(A = 0.05, B = 0.1))
#' coexist_check("bh-local", list(
#'   species = list(traits, columns = c(fecundity = "seeds"), where = c(site = "wet")),
#'   competition = alpha
#' ))
NULL

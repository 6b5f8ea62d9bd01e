plants <- data.frame(name = c("Poa", "Bromus"), fecundity = c(21, 15))
alpha <- rbind(Poa = c(Poa = 0.1, Bromus = 0.04), Bromus = c(Poa = 0.05, Bromus = 0.1))
community <- list(species = plants, competition = alpha)

run <- function(...) coexist_run(..., workers = 1, quiet = TRUE)

new_folder <- function(name = "work") {
  folder <- file.path(tempfile(), as_native(name))
  dir.create(folder, recursive = TRUE)
  folder
}

terminal <- function(...) {
  processx::run(find_node(), as_native(c(bundled("coexist.js"), ...)))
}

# The JSON that `...` become.
encoded <- function(...) {
  inputs <- new_inputs()
  json <- json_object(encode_keys(list(...), inputs))
  jsonlite::parse_json(json)
}

# What the folders of a fit and of reproduced figures hold beside their tables.

fitted_scenarios <- function(folder, manifest) {
  scenarios <- manifest[["summary"]]$scenarios
  field <- function(name) vapply(scenarios, `[[`, "", name)
  if (length(scenarios) > 0) {
    data.frame(
      group = field("group"), curve = field("curve"),
      file = within_folder(folder, field("file")), draws = within_folder(folder, field("draws"))
    )
  }
}

fitted_medians <- function(folder, manifest) {
  files <- grep("^scenarios/.+/(species|competition)\\.csv$", unlist(manifest$files), value = TRUE)
  if (length(files) > 0) {
    tables <- lapply(within_folder(folder, files), read_table)
    split(structure(tables, names = sub("\\.csv$", "", basename(files))), basename(dirname(files)))
  }
}

figure_folders <- function(folder, manifest) {
  names <- unlist(lapply(manifest[["figures"]], `[[`, "folders"))
  if (length(names) > 0) structure(within_folder(folder, names), names = names)
}

within_folder <- function(folder, names) {
  file.path(folder, as_native(names))
}

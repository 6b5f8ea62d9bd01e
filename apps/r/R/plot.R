#' Show the report's figures
#'
#' Draws them first, if that has not been done. Each is also in the result's folder as PNG, SVG and
#' Vega-Lite, under `figures/`.
#'
#' @param x A [coexist_result].
#' @param which The figures to show, by name or by place. By default, all.
#' @param ask Whether to wait before each new page.
#' @param ... Not used.
#' @return The paths of the PNG files that were shown, named by figure, invisibly.
#' @export
#' @examples
#' \donttest{
#' plot(coexist_run("mutualism"), which = 1)
#' }
plot.coexist_result <- function(x, which = NULL, ask = grDevices::dev.interactive(TRUE), ...) {
  ensure_report(attr(x, "about"))
  files <- grep("^figures/.*\\.png$", unlist(read_manifest(x$folder)$files), value = TRUE)
  all <- structure(within_folder(x$folder, files), names = sub("\\.png$", "", basename(files)))
  shown <- if (is.null(which)) all else all[which]
  if (anyNA(shown)) refuse("`which` must be among the figures: ", toString(names(all)))
  if (length(shown) == 0) warn("This result has no figures")
  if (ask && length(shown) > prod(graphics::par("mfcol"))) {
    asked <- grDevices::devAskNewPage(TRUE)
    on.exit(grDevices::devAskNewPage(asked))
  }
  for (path in shown) show_image(read_png(path))
  invisible(shown)
}

#' The path of report.html, which is written now if it is missing.
#' @noRd
ensure_report <- function(about) {
  require_same_folder(about)
  report <- file.path(about$folder, "report.html")
  if (!file.exists(report)) {
    switch(about$command,
      run = call_coexist("report", about$folder, option("plugin", about$plugin)),
      # The fit has given its warnings once already.
      fit = suppressWarnings(classes = "coexist_warning", call_coexist(
        "fit", file.path(about$folder, "manifest.json"), option("out", about$folder)
      )),
      refuse("These figures were not drawn; call coexist_reproduce() with `report = TRUE`")
    )
  }
  report
}

#' Base R cannot read a PNG, so Node unpacks it.
#' @noRd
read_png <- function(path) {
  unpacked <- tempfile()
  on.exit(unlink(unpacked))
  processx::run(find_node(), as_native(c(bundled("unpack-png.cjs"), path, unpacked)))
  words <- readBin(unpacked, "integer", file.size(unpacked) / 4, size = 4, endian = "little")
  structure(words[-(1:2)], dim = words[1:2], class = "nativeRaster", channels = 4L)
}

show_image <- function(image) {
  margins <- graphics::par(mar = c(0, 0, 0, 0))
  on.exit(graphics::par(margins))
  graphics::plot.new()
  graphics::plot.window(c(0, ncol(image)), c(0, nrow(image)), asp = 1, xaxs = "i", yaxs = "i")
  graphics::rasterImage(image, 0, 0, ncol(image), nrow(image))
}

# Numbers to text and back, to the last bit. R's own reader is now and then one bit off, so the
# reading is left to jsonlite's.

#' The shortest of 15, 16 and 17 digits that gives each number back.
#' @noRd
exact_text <- function(x) {
  x <- as.double(x)
  text <- sprintf("%.15g", x)
  inexact <- which(is.finite(x) & abs(x) < 1e308)
  for (format in c("%.16g", "%.17g")) {
    inexact <- inexact[exact_numbers(text[inexact]) != x[inexact]]
    text[inexact] <- sprintf(format, x[inexact])
  }
  # Rounded, the very largest would overflow.
  huge <- is.finite(x) & abs(x) >= 1e308
  replace(text, huge, sprintf("%.17g", x[huge]))
}

#' Integers if all of them are.
#' @noRd
exact_numbers <- function(text) {
  words <- c("NA" = NA_real_, "Inf" = Inf, "-Inf" = -Inf)
  word <- match(text, names(words))
  text[!is.na(word)] <- "0"
  numbers <- integer()
  # R limits the length of a string.
  for (piece in seq_len(ceiling(length(text) / 1e6))) {
    cells <- text[seq((piece - 1) * 1e6 + 1, min(piece * 1e6, length(text)))]
    numbers <- c(numbers, unlist(jsonlite::parse_json(json_array(cells))))
  }
  numbers[which(word == 1)] <- NA
  infinite <- which(word > 1)
  if (length(infinite) > 0) numbers[infinite] <- words[word[infinite]]
  numbers
}

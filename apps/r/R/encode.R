# Writes an R value as the JSON that belongs at a place in a scenario.

encode <- function(x, place, inputs) {
  inputs$keys[[place$path]] <- place$code
  if (is_axis(place)) {
    return(encode_axis(x, place, inputs))
  }
  x <- spell_out(x, place)
  if (is_plain_list(x)) {
    encode_list(x, place, inputs)
  } else if (is_data(x)) {
    encode_data(x, place, inputs)
  } else if (key_of(place) == "file" && is.character(x) && !inherits(x, "coexist_file")) {
    encode_vector(full_paths(x, place$code), place)
  } else {
    encode_vector(x, place)
  }
}

encode_list <- function(x, place, inputs) {
  at <- position_of_data(x, place)
  if (!is.na(at)) {
    x <- as_file(x[[at]], as_named_list(x[-at], place$code), place, inputs)
  }
  if (length(x) == 0) {
    if (key_of(place) %in% c(value_lists, record_lists, "noData")) "[]" else "{}"
  } else if (is.null(names(x))) {
    encode_items(x, place, inputs)
  } else {
    json_object(encode_members(as_named_list(x, place$code), place, inputs))
  }
}

encode_data <- function(x, place, inputs) {
  if (key_of(place) == "file") {
    json_values(as_file(x, list(), place, inputs)$file)
  } else if (is_inline_matrix(x, place)) {
    json_array(apply(matrix(json_values(x), nrow(x)), 1, json_array))
  } else {
    encode_list(list(file = x), place, inputs)
  }
}

encode_members <- function(x, place, inputs) {
  if (key_of(place) == "classes") x[vapply(x, is.null, TRUE)] <- NA
  x <- drop_null(x)
  encode_member <- function(value, name) encode(value, member_place(place, name), inputs)
  mapply(encode_member, x, as_utf8(as.character(names(x))))
}

encode_items <- function(x, place, inputs) {
  encode_item <- function(index) {
    item <- x[[index]]
    name <- if (is_plain_list(item) && is_string(item[["name"]])) as_utf8(item[["name"]]) else index
    within <- item_place(place, index, name)
    if (has_names(x)) within$code <- member_place(place, names(x)[[index]])$code
    encode(item %||% NA, within, inputs)
  }
  json_array(vapply(seq_along(x), encode_item, ""))
}

encode_vector <- function(x, place) {
  if (!is.atomic(x)) {
    refuse("`", place$code, "` cannot be of class ", class(x)[[1]], "; see ?coexist_inputs")
  }
  values <- json_values(x)
  single <- length(x) == 1 && !inherits(x, "AsIs") && !key_of(place) %in% value_lists
  if (single) values else json_array(values)
}

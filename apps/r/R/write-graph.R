# Graphs as GraphML, which keeps direction and lone vertices. igraph's own writer rounds numbers.

write_graph <- function(x, path) {
  require_package("igraph", "use a graph")
  ids <- igraph::vertex_attr(x, "name") %||% seq_len(igraph::vcount(x))
  ids <- xml_text(if (is.numeric(ids)) exact_text(ids) else keep_names(as.character(ids)))
  ends <- igraph::as_edgelist(x, names = FALSE)
  of_nodes <- Filter(is.numeric, igraph::vertex_attr(x))
  of_edges <- Filter(is.numeric, igraph::edge_attr(x))
  write_utf8(c(
    "<graphml>",
    xml_keys(of_nodes, "node"),
    xml_keys(of_edges, "edge"),
    sprintf("<graph edgedefault=\"%s\">", if (igraph::is_directed(x)) "directed" else "undirected"),
    sprintf("<node id=\"%s\">%s</node>", ids, xml_data(of_nodes, "node")),
    sprintf(
      "<edge source=\"%s\" target=\"%s\">%s</edge>",
      ids[ends[, 1]], ids[ends[, 2]], xml_data(of_edges, "edge")
    ),
    "</graph></graphml>"
  ), path)
}

xml_keys <- function(attributes, owner) {
  sprintf(
    "<key id=\"%s%d\" for=\"%s\" attr.name=\"%s\"/>",
    owner, seq_along(attributes), owner, xml_text(as.character(names(attributes)))
  )
}

xml_data <- function(attributes, owner) {
  data <- lapply(seq_along(attributes), function(at) {
    sprintf("<data key=\"%s%d\">%s</data>", owner, at, exact_text(attributes[[at]]))
  })
  do.call(paste0, c(list(""), data))
}

xml_text <- function(x) {
  x <- gsub("&", "&amp;", as_utf8(x), fixed = TRUE)
  gsub("\"", "&quot;", gsub("<", "&lt;", x, fixed = TRUE), fixed = TRUE)
}

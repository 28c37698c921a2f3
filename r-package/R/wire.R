# The bytes of a record, as org.recency.bridge.Wire lays them out: three counts, then a block each
# of integers, doubles and strings. Every call passes through here twice, so it is written for
# speed.

tag_numbers <- 1L
tag_integers <- 2L
tag_flags <- 3L
tag_text <- 4L
tag_factor <- 5L
tag_record <- 6L
tag_table <- 7L
tag_header <- 8L
tag_labelled <- 9L

# One function, as a call for each value would double the cost of a small message.
encode_record <- function(record) { # nolint: cyclocomp_linter.
  integers <- doubles <- strings <- vector("list", 64L)
  count <- 0L

  write_named <- function(tag, values) {
    names <- names(values)
    count <<- count + 1L
    integers[[count]] <<- c(tag, length(names))
    strings[[count]] <<- as.character(names)
    for (i in seq_along(names)) {
      value <- .subset2(values, i)
      if (is.double(value) && is.null(attributes(value))) {
        count <<- count + 1L
        integers[[count]] <<- c(tag_numbers, length(value))
        doubles[[count]] <<- value
      } else if (is_one_text(value)) {
        count <<- count + 1L
        integers[[count]] <<- c(tag_text, 1L, 1L, 0L)
        strings[[count]] <<- value
      } else if (tag == tag_table || !is.list(value)) {
        write_vector(plain_vector(value, names[[i]]))
      } else if (inherits(value, "recency_source")) {
        count <<- count + 1L
        integers[[count]] <<- c(tag_header, length(value$names))
        strings[[count]] <<- value$names
      } else {
        write_named(list_tag(value, names[[i]]), without_nulls(value))
      }
    }
  }

  write_vector <- function(value) {
    count <<- count + 1L
    if (is_labelled(value)) {
      labels <- attr(value, "labels")
      integers[[count]] <<- c(tag_labelled, length(value), length(labels))
      doubles[[count]] <<- c(unclass(value), labels)
      strings[[count]] <<- names(labels)
    } else if (is.character(value) || is.object(value)) {
      text <- coded_text(value)
      tag <- if (is.character(value)) tag_text else tag_factor
      integers[[count]] <<- c(tag, length(value), length(text$levels), text$codes)
      strings[[count]] <<- text$levels
    } else {
      tag <- switch(typeof(value), logical = tag_flags, integer = tag_integers, tag_numbers)
      integers[[count]] <<- c(tag, length(value))
      doubles[[count]] <<- value
    }
  }

  write_named(tag_record, without_nulls(record))
  join_blocks(
    unlist(integers, use.names = FALSE),
    as.double(unlist(doubles, use.names = FALSE)),
    as.character(unlist(strings, use.names = FALSE))
  )
}

join_blocks <- function(integers, doubles, strings) {
  counts <- c(length(integers), length(doubles), length(strings))
  c(
    writeBin(c(counts, integers), raw(), endian = "little"),
    if (length(doubles) > 0L) writeBin(doubles, raw(), endian = "little"),
    writeBin(as_utf8(strings), raw(), useBytes = TRUE)
  )
}

is_one_text <- function(value) {
  is.character(value) && length(value) == 1L && !is.na(value)
}

list_tag <- function(value, name) {
  if (length(value) > 0L && is.null(names(value))) {
    abort("`", name, "` is a list without names: name its elements, or give a vector.")
  }
  if (inherits(value, "data.frame")) tag_table else tag_record
}

without_nulls <- function(values) {
  values <- unclass(values)
  empty <- lengths(values, use.names = FALSE) == 0L
  if (any(empty)) values[!vapply(values, is.null, NA)] else values
}

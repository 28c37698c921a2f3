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

encode_record <- function(record) {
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
    if (is.character(value) || is.object(value)) {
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
    writeBin(doubles, raw(), endian = "little"),
    writeBin(as_utf8(strings), raw(), useBytes = TRUE)
  )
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

decode_record <- function(bytes) {
  blocks <- split_blocks(bytes)
  integers <- blocks$integers
  doubles <- blocks$doubles
  strings <- blocks$strings
  # How many of each block have been read.
  i <- d <- s <- 0L

  read_strings <- function(size) {
    s <<- s + size
    strings[s - size + seq_len(size)]
  }

  read_text <- function(tag, size) {
    levels <- read_strings(integers[[i + 1L]])
    codes <- integers[i + 1L + seq_len(size)] + 1L
    i <<- i + 1L + size
    codes[codes == 0L] <- NA_integer_
    if (tag == tag_text) levels[codes] else structure(codes, levels = levels, class = "factor")
  }

  read_named <- function(size) {
    values <- vector("list", size)
    names(values) <- read_strings(size)
    for (k in seq_len(size)) {
      i <<- i + 2L
      tag <- integers[[i - 1L]]
      size <- integers[[i]]
      if (tag <= tag_flags) {
        value <- if (size == 1L) doubles[[d + 1L]] else doubles[d + seq_len(size)]
        d <<- d + size
        values[[k]] <- switch(tag, value, whole_numbers(value), value != 0)
      } else if (tag <= tag_factor) {
        values[[k]] <- read_text(tag, size)
      } else {
        values[[k]] <- if (tag == tag_table) new_frame(read_named(size)) else read_named(size)
      }
    }
    values
  }

  i <- 2L
  read_named(integers[[2L]])
}

split_blocks <- function(bytes) {
  stream <- rawConnection(bytes)
  on.exit(close(stream))
  counts <- readBin(stream, "integer", 3L, endian = "little")
  integers <- readBin(stream, "integer", counts[[1L]], endian = "little")
  doubles <- readBin(stream, "double", counts[[2L]], endian = "little")
  if (anyNA(doubles)) {
    doubles[is.na(doubles)] <- NA_real_
  }
  # From a connection, readBin would break a string at 10,000 bytes.
  text <- readBin(stream, "raw", length(bytes) - 12 - 4 * counts[[1L]] - 8 * counts[[2L]])
  strings <- readBin(text, "character", counts[[3L]])
  Encoding(strings) <- "UTF-8"
  list(integers = integers, doubles = doubles, strings = strings)
}

whole_numbers <- function(values) {
  if (any(abs(values) > .Machine$integer.max, na.rm = TRUE)) values else as.integer(values)
}

# A data frame of columns that are known to have one length.
new_frame <- function(columns) {
  rows <- if (length(columns) > 0L) length(columns[[1L]]) else 0L
  attributes(columns) <- list(
    names = names(columns), class = "data.frame", row.names = .set_row_names(rows)
  )
  columns
}

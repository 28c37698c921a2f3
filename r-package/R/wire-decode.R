# Reading the bytes that R/wire.R describes.

decode_record <- function(bytes) {
  blocks <- split_blocks(bytes)
  integers <- blocks$integers
  doubles <- blocks$doubles
  strings <- blocks$strings
  # How many of each block have been read.
  i <- d <- s <- 0L

  read_text <- function(tag, size) {
    count <- integers[[i + 1L]]
    levels <- strings[s + seq_len(count)]
    s <<- s + count
    codes <- integers[i + 1L + seq_len(size)] + 1L
    i <<- i + 1L + size
    codes[codes == 0L] <- NA_integer_
    if (tag == tag_text) levels[codes] else structure(codes, levels = levels, class = "factor")
  }

  read_named <- function(size) {
    values <- vector("list", size)
    names(values) <- strings[s + seq_len(size)]
    s <<- s + size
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
  counts <- readBin(bytes, "integer", 3L, endian = "little")
  sizes <- c(12, 4 * counts[[1L]], 8 * counts[[2L]])
  blocks <- cut_bytes(bytes, c(sizes, length(bytes) - sum(sizes)))
  doubles <- readBin(blocks[[3L]], "double", counts[[2L]], endian = "little")
  if (anyNA(doubles)) {
    doubles[is.na(doubles)] <- NA_real_
  }
  strings <- readBin(blocks[[4L]], "character", counts[[3L]])
  Encoding(strings) <- "UTF-8"
  integers <- readBin(blocks[[2L]], "integer", counts[[1L]], endian = "little")
  list(integers = integers, doubles = doubles, strings = strings)
}

# Indexing is slow for many bytes, and a connection is slow to open.
cut_bytes <- function(bytes, sizes) {
  if (length(bytes) > 20000L) {
    stream <- rawConnection(bytes)
    on.exit(close(stream))
    return(lapply(sizes, function(size) readBin(stream, "raw", size)))
  }
  pieces <- vector("list", length(sizes))
  start <- 1L
  for (k in seq_along(sizes)) {
    pieces[[k]] <- bytes[seq.int(start, length.out = sizes[[k]])]
    start <- start + as.integer(sizes[[k]])
  }
  pieces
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

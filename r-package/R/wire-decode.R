# Reading the bytes that R/wire.R describes.

decode_record <- function(bytes) {
  blocks <- split_blocks(bytes)
  integers <- blocks$integers
  doubles <- blocks$doubles
  strings <- blocks$strings
  # How many of each block have been read: so far the counts, and the record's tag and length.
  i <- 5L
  d <- s <- 0L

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

  read_named(integers[[i]])
}

# The integers start with the three counts.
split_blocks <- function(bytes) {
  size <- length(bytes)
  if (size <= 20000L) {
    # A connection takes longer to open than a small message takes to read.
    integers <- readBin(bytes, 0L, size %/% 4L, endian = "little")
    start <- 12L + 4L * integers[[1L]]
    end <- start + 8L * integers[[2L]]
    doubles <- readBin(bytes[start + seq_len(end - start)], 0, integers[[2L]], endian = "little")
    text <- bytes[end + seq_len(size - end)]
  } else {
    integers <- readBin(bytes, 0L, 3L + readBin(bytes, 0L, endian = "little"), endian = "little")
    stream <- rawConnection(bytes)
    on.exit(close(stream))
    seek(stream, 4 * length(integers))
    doubles <- readBin(stream, 0, integers[[2L]], endian = "little")
    # From a connection, readBin would break a string at 10,000 bytes.
    text <- readBin(stream, "raw", size - seek(stream))
  }
  if (anyNA(doubles)) {
    doubles[is.na(doubles)] <- NA_real_
  }
  strings <- readBin(text, "character", integers[[3L]])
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

# A forked process would hang in its parent's Java, so it talks to org.recency.bridge.Worker in a
# process of its own. That ends when its input closes, however this one ends. Only Unix forks, so
# a shell and named pipes are at hand.

start_worker <- function() {
  path <- tempfile("recency-replies", tmpdir = tempdir(check = TRUE))
  close(fifo(path, "w+"))
  on.exit(unlink(path))
  requests <- pipe(paste("exec", worker_command(), ">", shQuote(path)), "wb")
  replies <- file(path, "rb", raw = TRUE)
  # After an exchange that broke off, the pipes are out of step and a new worker is needed.
  in_step <- TRUE
  list(
    exchange = function(bytes) {
      in_step <<- FALSE
      on.exit(if (!in_step) close_quietly(replies, requests))
      reply <- tryCatch(ask_worker(requests, replies, bytes), error = function(error) NULL)
      if (is.null(reply)) {
        abort(
          "The Java that serves this forked process stopped: check that `java` is version ",
          oldest_java, " or newer and that RECENCY_JAVA_OPTIONS is valid, or use ",
          "parallel::makeCluster().",
          kind = "java"
        )
      }
      in_step <<- TRUE
      reply
    },
    is_open = function() in_step && is_live(requests) && is_live(replies)
  )
}

worker_command <- function() {
  homes <- c(runtime$java_home, Sys.getenv("JAVA_HOME"))
  programs <- c(file.path(homes[nzchar(homes)], "bin", "java"), Sys.which("java"))
  programs <- programs[file.exists(programs)]
  if (length(programs) == 0L) {
    abort(
      "A forked process needs the program `java`, and R found none: set JAVA_HOME to Java ",
      oldest_java, " or newer.",
      kind = "java"
    )
  }
  # Standard output carries the replies, so Java's own messages must go elsewhere.
  quiet <- c("-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-Xlog:all=warning:stderr")
  words <- c(programs[[1L]], java_options(), quiet, "-cp", core_jar(), "org.recency.bridge.Worker")
  paste(shQuote(words), collapse = " ")
}

# Each message follows its length. Returns NULL if the reply is cut short.
ask_worker <- function(requests, replies, bytes) {
  writeBin(length(bytes), requests, endian = "big")
  writeBin(bytes, requests)
  flush(requests)
  size <- readBin(replies, "integer", endian = "big")
  if (length(size) == 1L) {
    reply <- readBin(replies, "raw", size)
    if (length(reply) == size) reply
  }
}

# After closeAllConnections(), a connection's number may belong to a file of the user's.
is_live <- function(connection) {
  number <- as.integer(connection)
  number %in% getAllConnections() &&
    identical(attr(getConnection(number), "conn_id"), attr(connection, "conn_id"))
}

close_quietly <- function(...) {
  for (connection in list(...)) {
    try(suppressWarnings(close(connection)), silent = TRUE)
  }
}

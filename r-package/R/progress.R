# Returns the functions that draw and clear a line of progress on standard error.
new_progress <- function(quiet_seconds = 0.5) {
  wanted <- isTRUE(getOption("recency.progress", interactive() && !is_forked()))
  started <- proc.time()[["elapsed"]]
  shown <- ""
  list(
    show = function(done, total) {
      seconds <- proc.time()[["elapsed"]] - started
      if (wanted && total > 0 && seconds >= quiet_seconds) {
        line <- progress_line(done / total, seconds)
        if (line != shown) {
          cat("\r", formatC(line, width = -nchar(shown)), sep = "", file = stderr())
          shown <<- formatC(line, width = -nchar(shown))
        }
      }
    },
    clear = function() {
      if (nzchar(shown)) {
        cat("\r", strrep(" ", nchar(shown)), "\r", sep = "", file = stderr())
      }
    }
  )
}

progress_line <- function(fraction, seconds, width = 30L) {
  fraction <- min(fraction, 1)
  filled <- floor(fraction * width)
  left <- if (fraction > 0) sprintf(", %.0f s left", seconds * (1 - fraction) / fraction) else ""
  sprintf(
    "[%s%s] %3.0f%%%s",
    strrep("=", filled), strrep(" ", width - filled), floor(100 * fraction), left
  )
}

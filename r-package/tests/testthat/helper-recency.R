# The path of a file in the checkout that holds these tests; skips if there is none.
checkout_file <- function(...) {
  roots <- normalizePath(file.path(c("../../..", "../../../.."), "."), mustWork = FALSE)
  root <- roots[file.exists(file.path(roots, "tests", "reference", "expected.json"))]
  testthat::skip_if(length(root) == 0L, "not in a checkout")
  file.path(root[[1L]], ...)
}

# Otherwise callr takes over the signal by which parallel hears that its children have ended.
Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")

# Calls a function in a new R process, which finds the same packages as this one.
in_new_process <- function(code, args = list(), variables = character(), ...) {
  testthat::skip_if_not_installed("callr")
  callr::r(code, args, env = c(callr::rcmd_safe_env(), variables), timeout = 120, ...)
}

expect_input_error <- function(code, text) {
  testthat::expect_error(code, text, class = "recency_input_error", fixed = TRUE)
}

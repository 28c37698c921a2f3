# From a formula and a family to the model matrix that the core fits.

most_grid_points <- 1e6

# Returns `terms`, a function from durations to a model matrix, and `fields`, the model as the
# core takes it: with that matrix at each duration of the data and of the grid up to `end`.
grid_model <- function(phidat, formula, family, use_geese, end, dt, min_dt, options) {
  formula <- as_duration_formula(formula)
  link <- binomial_link(family)
  correlation <- working_correlation(use_geese, options)
  response <- all.vars(formula[[2L]])
  data <- pick_columns(phidat, c(if (use_geese) "id", "ui", response), "phidat")
  if (!is.numeric(data$ui) || !any(is.finite(data$ui))) {
    abort("`phidat` has no durations in its column \"ui\": give numbers of years.")
  }
  data$ri <- eval(formula[[2L]], data, environment(formula))
  durations <- data$ui[is.finite(data$ui) & data$ui >= 0]
  terms <- matrix_by_duration(formula, durations)
  times <- sort(unique(c(durations, grid_times(end, dt)[if (isTRUE(min_dt == 1)) -1L else TRUE])))
  list(
    terms = terms,
    link = link,
    fields = list(
      samples = data[intersect(c("id", "ui", "ri"), names(data))],
      terms = terms_table(times, terms(times)), link = link, correlation = correlation,
      dt = dt, min_dt = min_dt
    )
  )
}

as_duration_formula <- function(formula) {
  if (is.character(formula)) {
    formula <- tryCatch(stats::as.formula(formula, globalenv()), error = function(error) NULL)
  }
  if (!inherits(formula, "formula") || length(formula) != 3L) {
    abort("`formula` is not a model: give one such as \"ri ~ poly(ui, 3, raw = TRUE)\".")
  }
  if (!is.null(attr(stats::terms(formula, allowDotAsName = TRUE), "offset"))) {
    abort("`formula` has an offset, which recency cannot fit: leave it out.")
  }
  formula
}

binomial_link <- function(family) {
  if (is.character(family)) {
    family <- get0(family[[1L]], asNamespace("stats"), mode = "function")
  }
  if (is.function(family)) {
    family <- family()
  }
  links <- c("logit", "probit", "cloglog")
  if (!inherits(family, "family") || family$family != "binomial" || !family$link %in% links) {
    abort("`family` cannot be fitted: give binomial() with the link logit, probit or cloglog.")
  }
  family$link
}

working_correlation <- function(use_geese, options) {
  if (!isTRUE(as.logical(use_geese)) && !isFALSE(as.logical(use_geese))) {
    abort("`use_geese` is neither TRUE nor FALSE: give TRUE if people have several samples.")
  }
  # These steer the iterations alone, and the core always runs to convergence.
  ignored <- c("control", "maxit", "epsilon", "trace", "start")
  require_options(options, c("corstr", ignored), "of those of geese, the fit takes `corstr`")
  if (!use_geese) {
    return("none")
  }
  known <- c("independence", "exchangeable")
  corstr <- known[pmatch(options$corstr %||% "independence", known)]
  if (length(corstr) != 1L || is.na(corstr)) {
    abort("`corstr` cannot be fitted: give \"independence\" or \"exchangeable\".")
  }
  corstr
}

# As in predict(), terms such as poly(ui, 3) keep the basis that they have on the data.
matrix_by_duration <- function(formula, durations) {
  frame_at <- function(terms, ui) {
    # The NaN of log(-1) or sqrt(-1) is reported by terms_table.
    suppressWarnings(stats::model.frame(terms, list(ui = ui), na.action = stats::na.pass))
  }
  frame <- tryCatch(frame_at(formula[-2L], durations), error = function(error) {
    abort(
      "`formula` cannot be evaluated (", conditionMessage(error), "): write it in `ui` alone, ",
      "and if it takes log(ui), give durations above 0."
    )
  })
  if (!"ui" %in% all.vars(formula[[3L]]) || nrow(frame) != length(durations)) {
    abort("`formula` is not a function of `ui` alone: give one such as ri ~ poly(ui, 3).")
  }
  terms <- stats::terms(frame)
  function(ui) stats::model.matrix(terms, frame_at(terms, ui))
}

grid_times <- function(end, dt) {
  is_positive <- function(value) is.numeric(value) && length(value) == 1L && isTRUE(value > 0)
  if (!is_positive(end) || !is_positive(dt) || !(end >= dt && end / dt <= most_grid_points)) {
    abort(
      "The grid cannot be made: give `dt`, the cut-off and any `maxT` in years, such as ",
      "1 / 365.25, 2 and 5."
    )
  }
  seq(0, end, by = dt)
}

terms_table <- function(times, matrix) {
  undefined <- times[!is.finite(rowSums(matrix))]
  if (length(undefined) > 0L) {
    abort(
      "`formula` has no finite value where `ui` is ", format(undefined[[1L]]),
      ". With log(ui), set `min_dt = TRUE` and give `phidat` durations above 0."
    )
  }
  columns <- lapply(seq_len(ncol(matrix)), function(j) unname(matrix[, j]))
  new_frame(c(list(years = times), stats::setNames(columns, paste0("term", seq_along(columns)))))
}

#' A model matrix from a formula
#'
#' Tabulates any formula in the duration of infection, for the `terms` of [fit_assay()]. The table
#' holds plain numbers, so the fitted assay can be saved, and read without R.
#'
#' @param formula A formula in `days` or `years`, such as `~ splines::ns(log(days), df = 3)`. A
#'   left-hand side is ignored.
#' @param days The durations of the samples to be fitted, in days. Terms such as `poly()` and `ns()`
#'   take their scaling and knots from these.
#' @param cutoff_years The cut-off of the fit, which the table must reach.
#' @return A data frame with `days` and a column for each term. It has a row for each given
#'   duration, and others at steps of 0.5% of the duration, over which the curve is integrated.
#' @examples
#' samples <- data.frame(
#'   id = rep(1:6, each = 2),
#'   days_infected = c(30, 200, 60, 400, 90, 800, 45, 150, 120, 900, 250, 1000),
#'   recent = c(1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 0, 0)
#' )
#' fit_assay(samples, terms = model_terms(~ sqrt(days), samples$days_infected))
#' @export
model_terms <- function(formula, days, cutoff_years = 2) {
  if (!inherits(formula, "formula")) {
    abort("`formula` is ", describe_type(formula), ": give a formula such as ~ log(days).")
  }
  if (!is_durations(days)) {
    abort("`days` is not the durations of the samples: give numbers of 0 or more.")
  }
  if (!is_durations(cutoff_years) || length(cutoff_years) != 1L) {
    abort("`cutoff_years` is not a duration: give one number, such as 2.")
  }
  days <- sort(days)
  end <- max(days, cutoff_years * 365.25, 1)
  grid <- sort(unique(c(days, exp(seq(log(0.01), log(end), by = 0.005)), end)))
  terms <- duration_terms(formula, days)
  frame <- stats::model.frame(terms, in_both_units(grid), na.action = stats::na.pass)
  matrix <- stats::model.matrix(terms, frame)
  table <- data.frame(days = grid, matrix, check.names = FALSE, row.names = NULL)
  stats::setNames(table, make.unique(names(table)))
}

is_durations <- function(values) {
  is.numeric(values) && !all(is.na(values)) && all(values >= 0 & values < Inf, na.rm = TRUE)
}

in_both_units <- function(days) {
  data.frame(days = days, years = days / 365.25)
}

# The terms of a model frame remember the scaling and knots that they took from its rows.
duration_terms <- function(formula, days) {
  terms <- stats::delete.response(stats::terms(formula, data = in_both_units(days)))
  if (!is.null(attr(terms, "offset"))) {
    abort("`formula` has an offset, which a fitted curve cannot hold: make it a term.")
  }
  for (variable in as.list(attr(terms, "variables"))[-1L]) {
    if (!any(c("days", "years") %in% all.vars(variable))) {
      abort(
        "`formula` has ", deparse1(variable),
        ", which is not a function of the duration: write it in `days` or `years`."
      )
    }
  }
  stats::terms(stats::model.frame(terms, in_both_units(days), na.action = stats::na.pass))
}

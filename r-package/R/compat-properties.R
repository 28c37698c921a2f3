#' XSRecency's estimate of an assay's properties
#'
#' Fits a test-recent curve and integrates it, for scripts written for XSRecency. New code should
#' use [fit_assay()], which integrates exactly and estimates the false-recent rate too.
#'
#' The integral to a time is `dt` times the sum of the curve over the grid 0, `dt`, `2 * dt` and so
#' on, up to and including the point nearest to that time. Times are in years.
#'
#' @param phidat A data frame with a row for each sample: `ui`, the duration of infection; `ri`,
#'   whether it tested recent; and with `use_geese`, the person's `id`. Rows may be in any order.
#'   Those with a missing value are left out, with a warning.
#' @param maxT The end of the grid.
#' @param bigT The cut-off up to which an infection counts as recent.
#' @param dt The step of the grid.
#' @param min_dt Whether the curve is 1, without error, at time 0. A formula in `log(ui)` needs it.
#' @param formula The model, as a formula or as text, with terms in `ui` alone.
#' @param family `binomial()`, with the link logit, probit or cloglog.
#' @param use_geese If true, fit a GEE with robust errors, and otherwise a GLM.
#' @param return_all Whether to return the curve and its integrals too.
#' @param plot_phi Whether to draw the curve.
#' @param ... `corstr`, the GEE's working correlation: `"independence"` or `"exchangeable"`.
#' @return A list of `omega`, the mean duration of recent infection, and its variance `omega_var`.
#'   `return_all` adds:
#'   * `ts_index`, the grid, and `bigTidx`, the cut-off's index in it;
#'   * `phi`, the curve as a function of time;
#'   * `get.integral.est(ts)`, which gives `omega`, `omega_var` and `idx` for other cut-offs;
#'   * `cphi`, with the integral to each grid point in `cphi` and their covariances in `csum`.
#'     That table is large, and is made when it is read with `$` or `[[`.
#' @family replacements for XSRecency
#' @examples
#' set.seed(1)
#' study <- simExternal(1, getTestRecentFunc(window = 200, shadow = 191))
#' names(study) <- c("id", "ui", "ri")
#' estRitaProperties(
#'   study,
#'   maxT = 3, bigT = 2, formula = ri ~ poly(ui, 3), family = binomial(), use_geese = TRUE
#' )
#' @export
estRitaProperties <- function(phidat, maxT, bigT, dt = 1 / 365.25, min_dt = FALSE, formula, family,
                              use_geese, return_all = FALSE, plot_phi = FALSE, ...) {
  model <- grid_model(phidat, formula, family, use_geese, maxT, dt, min_dt, list(...))
  grid <- call_compat(
    "compat_properties",
    maxT = maxT, bigT = bigT, return_all = return_all, .more = model$fields
  )
  fit <- details(grid)
  phi <- fitted_curve(model$terms, model$link, fit$coefficients, min_dt)
  if (plot_phi) {
    draw_fitted_curve(phi, model$fields$samples, maxT)
  }
  if (!return_all) {
    return(columns_of(grid))
  }
  index <- seq_len(nrow(grid)) - 1
  ts_index <- as_original_table(list(ts = index * dt, index = index, row = seq_along(index)))
  cphi <- list(
    cphi = as_original_table(list(index = index, phi = grid$omega)),
    csum = integral_covariances(grid),
    ts_index = ts_index
  )
  c(lapply(columns_of(grid), `[[`, fit$index + 1), list(
    bigTidx = fit$index,
    ts_index = ts_index,
    get.integral.est = integral_lookup(grid, maxT, dt),
    cphi = structure(cphi, class = "recency_cphi"),
    phi = phi
  ))
}

fitted_curve <- function(terms, link, coefficients, min_dt) {
  force(terms)
  force(coefficients)
  force(min_dt)
  inverse_link <- stats::make.link(link)$linkinv
  function(t) {
    if (length(t) == 0L) {
      return(double())
    }
    probability <- inverse_link(as.vector(terms(t) %*% coefficients))
    replace(probability, which(min_dt & t == 0), 1)
  }
}

draw_fitted_curve <- function(phi, samples, end) {
  years <- seq(0, end, length.out = 400L)
  graphics::plot(
    years, phi(years),
    type = "l", lwd = 2, ylim = c(0, 1), las = 1,
    xlab = "Years since infection", ylab = "Probability of testing recent"
  )
  graphics::points(samples$ui, samples$ri, pch = "|", cex = 0.6, col = "grey50")
}

integral_lookup <- function(grid, end, dt) {
  force(grid)
  force(end)
  force(dt)
  function(ts) {
    if (!is.numeric(ts) || any(ts < 0, na.rm = TRUE)) {
      abort("`ts` is not a duration: give years, 0 or more.")
    }
    if (any(ts > end, na.rm = TRUE)) {
      warn("`ts` is beyond `maxT`, so the integral stops at ", end, " years.")
    }
    index <- pmin(round(ts / dt), nrow(grid) - 1)
    list(omega = grid$omega[index + 1], omega_var = grid$omega_var[index + 1], idx = index)
  }
}

# Ten years of days make 13 million pairs, which few scripts read.
integral_covariances <- function(grid) {
  force(grid)
  function() {
    fit <- details(grid)
    gradients <- matrix(fit$gradients, nrow(grid), byrow = TRUE)
    index <- seq_len(nrow(grid)) - 1
    as_original_table(list(
      indexX = rep(index, times = length(index)),
      indexY = rep(index, each = length(index)),
      rho = c(tcrossprod(gradients %*% matrix(fit$covariance, ncol(gradients)), gradients))
    ))
  }
}

#' @export
`[[.recency_cphi` <- function(x, i, ...) {
  value <- .subset2(x, i)
  if (is.function(value)) value() else value
}

#' @export
`$.recency_cphi` <- function(x, name) {
  x[[name]]
}

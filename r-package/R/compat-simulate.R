#' XSRecency's simulated surveys
#'
#' Generators for scripts written for XSRecency. New code should use [simulate_survey()].
#' [set.seed()] fixes the draws, which differ from XSRecency's. Times are in years.
#'
#' Incidence `u` years before the survey is `baseline_incidence` if `incidence_type` is
#' `"constant"`. `"linear"` adds `rho * u`, `"exponential"` multiplies by `exp(rho * u)`, and
#' `"linear-constant"` adds `rho * max(0, u - bigT)`.
#'
#' @param phi.func The probability of testing recent, as a function of the years since infection.
#' @param incidence_type How incidence changed before the survey.
#' @param prevalence The HIV prevalence, which is constant.
#' @param baseline_incidence The incidence at the survey, per person-year.
#' @param rho How fast incidence has been falling.
#' @param bigT For `"linear-constant"`: how long incidence has been constant.
#' @return `simCrossSect()` returns `function(n, return_n = TRUE)`, which draws `n` people: `di`,
#'   whether positive; `ui`, the duration of infection; and `ri`, whether recent by the assay.
#'   Negatives come first, and are left out unless `return_n`.
#'
#'   `simPriorTests()` returns `function(df)`, which adds `qi`, whether there is a prior test;
#'   `ti`, the time since it; and `deltai`, whether it was positive. With `ptest.dist2`, `ti2` holds
#'   its draws.
#' @family replacements for XSRecency
#' @examples
#' set.seed(1)
#' draw <- simCrossSect(getTestRecentFunc(200, 191), "linear", 0.29, 0.032, rho = 0.0028)
#' positives <- draw(20, return_n = FALSE)
#' simPriorTests(function(u) runif(1, 0, 4), function(u) 0.5)(positives)
#' @export
simCrossSect <- function(phi.func, incidence_type, prevalence, baseline_incidence, rho = NA,
                         bigT = NA) {
  require_function(phi.func, "phi.func", "getTestRecentFunc(101, 194)")
  draw_durations <- function(n, seed) {
    call_compat(
      "compat_durations",
      n = n, incidence_type = incidence_type, prevalence = prevalence,
      baseline_incidence = baseline_incidence, rho = rho, bigT = bigT, seed = seed
    )$ui
  }
  # A mistake in the arguments shows here, and not in the midst of a simulation.
  draw_durations(0, seed = 0)
  function(n, return_n = TRUE) {
    ui <- draw_durations(n, draw_seed())
    negatives <- if (return_n) n - length(ui) else 0L
    new_frame(list(
      di = rep(0:1, c(negatives, length(ui))),
      ui = c(rep(NA_real_, negatives), ui),
      ri = c(rep(NA_integer_, negatives), draw_results(phi.func, ui))
    ))
  }
}

#' @rdname simCrossSect
#' @param ptest.dist A function of one duration of infection that draws the time since a test.
#' @param ptest.prob A function of one duration of infection that gives the probability of that
#'   test, or that probability.
#' @param ptest.dist2 A function that draws the time since a second test, such as one that the
#'   infection prompted. The later of the two tests counts. A test at a negative time has not
#'   happened yet.
#' @export
simPriorTests <- function(ptest.dist, ptest.prob, ptest.dist2 = NULL) {
  require_function(ptest.dist, "ptest.dist", "function(u) runif(1, 0, 4)")
  chance_at <- if (is.numeric(ptest.prob)) function(u) ptest.prob else ptest.prob
  require_function(chance_at, "ptest.prob", "function(u) 0.5")
  if (!is.null(ptest.dist2)) {
    require_function(ptest.dist2, "ptest.dist2", "function(u) u - rexp(1)")
  }
  past_only <- function(times) replace(times, which(times < 0), NA)
  function(df) {
    ui <- pick_columns(df, "ui", "df")$ui
    ti <- past_only(each_value(ptest.dist, ui, "ptest.dist"))
    chances <- require_probabilities(each_value(chance_at, ui, "ptest.prob"), ui, "ptest.prob")
    ti[stats::runif(length(ui)) >= chances] <- NA
    ti2 <- if (!is.null(ptest.dist2)) each_value(ptest.dist2, ui, "ptest.dist2")
    if (!is.null(ti2)) {
      ti <- pmin(ti, past_only(ti2), na.rm = TRUE)
    }
    df$ti <- ti
    df$qi <- as.integer(!is.na(ti))
    if (!is.null(ti2)) {
      df$ti2 <- ti2
    }
    df$deltai <- as.integer(ti <= ui)
    df
  }
}

#' XSRecency's simulated calibration studies
#'
#' Draws longitudinal studies with a schedule like that of Duong et al. (2015), for scripts written
#' for XSRecency. New code should use [simulate_calibration()]. [set.seed()] fixes the draws, which
#' differ from XSRecency's.
#'
#' @inheritParams simCrossSect
#' @param nsims The number of studies.
#' @param ext_df Another study to mimic, with a row for each sample: the person `id.key`; `days`
#'   since infection; `samp`, the sample's number from 1; `gap`, the days since the last sample;
#'   and `num.samples`, the person's number of samples.
#' @return A data frame of `id`, `durations` in years and, with `phi.func`, `recent`. If `nsims` is
#'   more than 1, a list of them.
#' @family replacements for XSRecency
#' @examples
#' set.seed(1)
#' head(simExternal(1, function(t) 1 - pgamma(t, 1, 1.5)))
#' @export
simExternal <- function(nsims, phi.func = NULL, ext_df = NULL) {
  if (!is.numeric(nsims) || length(nsims) != 1L || !isTRUE(nsims >= 1 && nsims %% 1 == 0)) {
    abort("`nsims` is not a number of studies: give a whole number of 1 or more.")
  }
  if (!is.null(phi.func)) {
    require_function(phi.func, "phi.func", "getTestRecentFunc(101, 194)")
  }
  if (!is.null(ext_df)) {
    ext_df <- pick_columns(ext_df, c("days", "samp", "gap", "num.samples"), "ext_df")
  }
  studies <- lapply(seq_len(nsims), function(i) {
    study <- columns_of(call_compat("compat_schedule", ext_df = ext_df, seed = draw_seed()))
    if (!is.null(phi.func)) {
      study$recent <- draw_results(phi.func, study$durations)
    }
    new_frame(study)
  })
  if (nsims == 1) studies[[1L]] else studies
}

# Two draws, so that no two of a million surveys are likely to share a seed.
draw_seed <- function() {
  sum(floor(stats::runif(2L) * 2^26) * c(2^26, 1))
}

draw_results <- function(phi, durations) {
  as.integer(stats::runif(length(durations)) < probabilities_at(phi, durations, "phi.func"))
}

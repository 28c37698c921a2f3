#' XSRecency's enhanced estimator
#'
#' Incidence from a recency assay and prior HIV tests (Bannick et al. 2023), for scripts written
#' for XSRecency. New code should use [estimate_incidence()] with `method = "enhanced"`, which takes
#' survey designs too. Times are in years, and integrals are those of [estRitaProperties()].
#'
#' @inheritParams estSnapshot
#' @inheritParams estRitaProperties
#' @param ptdf A data frame with a row for each positive: `ri`, whether the assay says recent, or
#'   `NA` without a result; `qi`, whether there is a prior test; `ti`, the time since it; and
#'   `deltai`, whether it was positive.
#' @param plot_phi Has no effect.
#' @param return_all Whether to add the plug-in terms of the variance.
#' @param ... `min_dt`, `dt` and `corstr`, as in [estRitaProperties()].
#' @return A list:
#'   * `est` and `var`, the incidence per person-year and its variance;
#'   * `omega` and `omega_var`, as from [estRitaProperties()];
#'   * `n`, `n_n`, `n_p`, and `n_r`, the number recent by the assay;
#'   * `n_r_pt`, the number recent once prior tests have added `n_r_add` and removed `n_r_remove`;
#'   * `n_r_sero`, the number with a negative test within the cut-off;
#'   * `q`, the share of positives with an assay result, and `q_eff`, the share of those with a
#'     prior test.
#' @family replacements for XSRecency
#' @examples
#' set.seed(1)
#' phi <- getTestRecentFunc(window = 200, shadow = 191)
#' study <- setNames(simExternal(1, phi), c("id", "ui", "ri"))
#' survey <- simCrossSect(phi, "constant", prevalence = 0.29, baseline_incidence = 0.032)(5000)
#' add_tests <- simPriorTests(function(u) runif(1, 0, 4), function(u) 0.5)
#' positives <- add_tests(survey[survey$di == 1, ])
#' estimate <- estEnhanced(
#'   n_p = nrow(positives), n = 5000, ptdf = positives, beta = 0, beta_var = 0, big_T = 2,
#'   phidat = study, use_geese = TRUE, formula = ri ~ poly(ui, 3), family = binomial()
#' )
#' estimate[c("est", "var")]
#' @export
estEnhanced <- function(n_p, n, ptdf, beta, beta_var, big_T, phidat, use_geese, formula, family,
                        plot_phi = TRUE, return_all = FALSE, ...) {
  options <- list(...)
  dt <- options[["dt"]] %||% (1 / 365.25)
  min_dt <- options[["min_dt"]] %||% FALSE
  options[c("dt", "min_dt")] <- NULL
  # The grid point nearest to the cut-off may lie beyond it.
  end <- if (is.numeric(big_T) && is.numeric(dt)) big_T + dt
  model <- grid_model(phidat, formula, family, use_geese, end, dt, min_dt, options)
  result <- columns_of(call_compat(
    "compat_enhanced",
    n_p = n_p, n = n, ptdf = pick_columns(ptdf, c("ri", "qi", "ti", "deltai"), "ptdf"),
    beta = beta, beta_var = beta_var, big_T = big_T, return_all = return_all, .more = model$fields
  ))
  if (return_all) result[all_enhanced_terms] else result
}

# With `return_all`, XSRecency has another order.
all_enhanced_terms <- c(
  "n", "n_p", "n_n", "n_r", "n_r_pt", "q_eff", "p_A", "p_B", "num_beta", "den_beta", "den_omega",
  "omega_TA", "omega_TA_var", "omega_TAstar", "mu_TA", "var_TA", "mu_TB", "var_TB", "r_TA",
  "r_TAprime", "r_TAstar", "q", "n_r_remove", "n_r_sero", "n_r_add", "omega", "omega_var", "beta",
  "beta_var", "big_T", "est", "var"
)

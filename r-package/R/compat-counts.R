#' XSRecency's snapshot and adjusted estimators
#'
#' Incidence from counts, for scripts written for XSRecency. New code should use
#' [incidence_from_counts()], which adds intervals and design effects. Times are in years. Every
#' argument may be a vector, and is recycled.
#'
#' @param n_r The number who test recent.
#' @param n_n The number of HIV-negative people.
#' @param n_p The number of HIV-positive people.
#' @param n The number of people.
#' @param mu,mu_var The mean window period, and the variance of its estimate.
#' @param omega,omega_var The mean duration of recent infection, and the variance of its estimate.
#' @param beta,beta_var The false-recent rate, and the variance of its estimate.
#' @param big_T The cut-off up to which an infection counts as recent.
#' @param n_p_test The number of positives with an assay result. The default is all of them.
#' @param q_var Whether the variance allows for positives without an assay result. If not, it is
#'   taken as if every positive was tested.
#' @return A list of `est`, the incidence per person-year, and `var`, its variance.
#' @family replacements for XSRecency
#' @examples
#' estSnapshot(n_r = 73, n_n = 16000, n_p = 4472, n = 20472, mu = 0.36, mu_var = 0.0004)
#' estAdjusted(
#'   n_r = 73, n_n = 16000, n_p = 4472, n = 20472,
#'   omega = 0.36, omega_var = 0.0004, beta = 0.004, beta_var = 1e-6, big_T = 2
#' )
#' @export
estSnapshot <- function(n_r, n_n, n_p, n, mu, mu_var, n_p_test = NULL) {
  columns_of(call_compat(
    "compat_snapshot",
    n_r = c(n_r), n_n = c(n_n), n_p = c(n_p), n = c(n), mu = c(mu), mu_var = c(mu_var),
    n_p_test = c(n_p_test)
  ))
}

#' @rdname estSnapshot
#' @export
estAdjusted <- function(n_r, n_n, n_p, n, omega, omega_var, beta, beta_var, big_T,
                        n_p_test = NULL, q_var = FALSE) {
  columns_of(call_compat(
    "compat_adjusted",
    n_r = c(n_r), n_n = c(n_n), n_p = c(n_p), n = c(n), omega = c(omega),
    omega_var = c(omega_var), beta = c(beta), beta_var = c(beta_var), big_T = c(big_T),
    n_p_test = c(n_p_test), q_var = q_var
  ))
}

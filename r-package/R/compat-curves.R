#' XSRecency's test-recent functions
#'
#' Curves of the probability of testing recent, for scripts written for XSRecency. New code should
#' use [gamma_assay()] and [assay_curve()].
#'
#' `getTestRecentFunc()` is the gamma survival function with a given mean window period and shadow
#' time. `getTestRecentFuncAdj()` falls from 1 towards `frr` as a gamma survival function does, and
#' equals `frr` after `bigT`; its shadow time is that of the adjusted estimator.
#'
#' @param window The mean window period, in days.
#' @param shadow The shadow time, in days.
#' @param mdri The mean duration of recent infection, in days.
#' @param bigT The cut-off up to which an infection counts as recent, in years.
#' @param frr The false-recent rate.
#' @param phi.function A function of the years since infection.
#' @param maxT The end of the integral, in years.
#' @return A function of the years since infection. `integratePhi()` returns its integral from 0 to
#'   `maxT`, in years.
#' @family replacements for XSRecency
#' @examples
#' phi <- getTestRecentFunc(window = 101, shadow = 194)
#' phi(c(0.1, 1, 2))
#' integratePhi(phi, maxT = 2) * 365.25
#' getTestRecentFuncAdj(mdri = 120, shadow = 100, bigT = 2, frr = 0.02)(c(0, 1, 3))
#' @export
getTestRecentFunc <- function(window, shadow) {
  gamma <- columns_of(call_compat("compat_gamma", window = window, shadow = shadow))
  function(t) stats::pgamma(t, gamma$shape, gamma$rate, lower.tail = FALSE)
}

#' @rdname getTestRecentFunc
#' @export
getTestRecentFuncAdj <- function(mdri, shadow, bigT, frr) {
  gamma <- columns_of(
    call_compat("compat_adjusted_gamma", mdri = mdri, shadow = shadow, bigT = bigT, frr = frr)
  )
  function(t) {
    frr + (1 - frr) * (t <= bigT) * stats::pgamma(t, gamma$shape, gamma$rate, lower.tail = FALSE)
  }
}

#' @rdname getTestRecentFunc
#' @export
integratePhi <- function(phi.function, maxT) {
  require_function(phi.function, "phi.function", "getTestRecentFunc(101, 194)")
  if (!is.numeric(maxT) || length(maxT) != 1L || !isTRUE(maxT >= 0)) {
    abort("`maxT` is not a duration: give one number of years, 0 or more.")
  }
  # The quadrature chooses its points as it goes, so it stays beside the closure.
  integral <- stats::integrate(
    function(t) probabilities_at(phi.function, t, "phi.function", most = Inf), 0, maxT,
    subdivisions = 2000L, rel.tol = 1e-8, stop.on.error = FALSE
  )
  # A curve with many steps cannot reach that tolerance, and need not.
  if (integral$message != "OK" && !(integral$abs.error < 1e-4 * integral$value)) {
    abort("`phi.function` cannot be integrated to `maxT`: ", integral$message, ".")
  }
  integral$value
}

probabilities_at <- function(curve, times, name, most = 1) {
  values <- values_at(curve, times, name)
  require_probabilities(values, times, name, most)
}

require_probabilities <- function(values, times, name, most = 1) {
  wrong <- which(!is.finite(values) | values < 0 | values > most)[1L]
  if (!is.na(wrong)) {
    abort(
      "`", name, "` is ", format(values[[wrong]]), " at ", format(times[[wrong]]),
      " years: give a probability from 0 to 1 at every duration."
    )
  }
  values
}

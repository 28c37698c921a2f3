# Where XSRecency 0.2.0 and rita 0.1.0 are wrong, in the order of docs/migrating.md.

test_that("estEnhanced is unbiased when half of the positives have no assay result", {
  prior <- read_reference("prior_tests.csv")
  small <- reference_cases()[["enhanced-cubic"]]$values
  half <- enhanced_cubic(rbind(prior, transform(prior, ri = NA)), n = 10000)
  expect_relative(half$est, small$est, 1e-6)
  expect_identical(half$q, 0.5)
  expect_relative(half$var, enhanced_cubic(prior)$var, 1e-6)
})

test_that("estEnhanced has a variance with exactly one recent or one old prior test", {
  prior <- read_reference("prior_tests.csv")
  none <- transform(prior, qi = 0, ti = NA, deltai = NA)
  without <- enhanced_cubic(none)$var
  for (row in c(which(prior$ti < 2)[[1L]], which(prior$ti > 2)[[1L]])) {
    one <- none
    one[row, ] <- prior[row, ]
    expect_relative(enhanced_cubic(one)$var, without, 0.02)
  }
})

test_that("a GEE keeps people whole in any row order", {
  calibration <- read_reference("calibration.csv")
  expect_relative(
    fit_cubic(calibration[order(calibration$ui), ])$omega_var,
    reference_cases()[["fit-gee-cubic"]]$values$omega_var, 1e-6
  )
})

test_that("the MDRI of CEPHIA subtype C has the standard error of whole people", {
  path <- public_data_file("cephia_public_use_20210604.csv.gz")
  rule <- function(lag, load) lag <= 1.5 & load > 1000
  data <- suppressMessages(
    createRitaCephia(c("LAg-Sedia", "viral_load"), rule, subtype = "C", filepath = path)
  )
  expect_identical(c(nrow(data), length(unique(data$id))), c(603L, 193L))
  fit <- fit_cubic(data[order(data$ui), ], ri ~ poly(log(ui), 2), min_dt = TRUE)
  expect_identical(round(sqrt(fit$omega_var) * 365.25, 2L), 11.56)
})

test_that("an orthogonal polynomial gives the curve of a raw one", {
  fit <- fit_cubic(read_reference("calibration.csv"), "ri ~ poly(ui, 3)")
  expect_relative(unlist(fit), unlist(reference_cases()[["fit-gee-cubic"]]$values), 1e-6)
})

test_that("a GLM can be fitted, and needs no id", {
  fit <- fit_cubic(read_reference("calibration.csv")[c("ui", "ri")], use_geese = FALSE)
  expect_relative(unlist(fit), unlist(reference_cases()[["fit-glm-cubic"]]$values), 1e-3)
})

test_that("simCrossSect draws from a linear-constant epidemic", {
  withr::local_seed(1)
  draw <- simCrossSect(function(t) 0, "linear-constant", 0.29, 0.032, rho = 0.02, bigT = 2)
  distribution <- function(u) (0.032 * u + 0.01 * pmax(0, u - 2)^2) * 0.71 / 0.29
  expect_gt(stats::ks.test(draw(5000, return_n = FALSE)$ui, distribution)$p.value, 0.001)
})

test_that("getTestRecentFuncAdj is a probability, with the MDRI and shadow asked for", {
  for (wanted in list(c(120, 100, 0.02), c(98, 140, 0.014), c(224, 200, 0), c(600, 310, 0.3))) {
    frr <- wanted[[3L]]
    phi <- getTestRecentFuncAdj(wanted[[1L]], wanted[[2L]], bigT = 2, frr = frr)
    expect_identical(phi(c(0, 2.01, 30)), c(1, frr, frr))
    expect_true(all(diff(phi(seq(0, 3, by = 0.01))) <= 0))
    area <- function(f) stats::integrate(f, 0, 2, rel.tol = 1e-10)$value
    shadow <- area(function(u) u * (phi(u) - frr)) / (area(phi) - 2 * frr)
    expect_relative(c(area(phi), shadow) * 365.25, wanted[1:2], 1e-7)
  }
})

test_that("estAdjusted has a finite variance with no recents, and points to the score interval", {
  expect_warning(
    result <- estAdjusted(0, 900, 100, 1000, 0.36, 4e-4, beta = 0, beta_var = 0, big_T = 2),
    "score interval",
    class = "recency_warning"
  )
  expect_identical(result, list(est = 0, var = 0))
})

test_that("createRitaCephia drops the visits that it says it drops", {
  path <- write_mock_cephia(withr::local_tempfile(fileext = ".csv"))
  rule <- function(lag, load) ifelse(lag <= 1.5 & load > 1000, 1, 0)
  expect_message(
    data <- createRitaCephia(c("LAg-Sedia", "viral_load"), rule, filepath = path),
    "1 of 4 visits"
  )
  expect_equal(as.data.frame(data), data.frame(id = c(7L, 7L, 8L), ui = 1:3, ri = c(1, 0, 0)))
})

test_that("rita_bootstrap multiplies replicates that are not combined by the weights", {
  survey <- reference_survey()
  factors <- replicates_of(survey) / survey$weight
  result <- call_rita(rita_bootstrap, survey, factors, "JK2", combined_weights = FALSE)
  expect_relative(result$std_error, unlist(reference_cases()$`replicates-jk2`$values$std_error), 1e-4)
})

test_that("people with no HIV result are no part of the testing history of positives", {
  survey <- reference_survey()
  unknown <- transform(
    survey[1:500, ],
    hiv = NA, recent = NA, undiagnosed = TRUE, low_viral = FALSE, ever_tested = TRUE,
    days_since_test = 10
  )
  expect_relative(
    unlist(call_rita(rita_incidence, rbind(survey, unknown))),
    unlist(reference_cases()$rita3$values), 1e-5
  )
})

test_that("a time since the last test is not used for people who never tested", {
  survey <- reference_survey()
  for (stand_in in c(0, -9, Inf)) {
    survey$days_since_test[survey$ever_tested %in% FALSE] <- stand_in
    expect_warning(result <- call_rita(rita_incidence, survey), "`tslt` is not used")
    expect_relative(unlist(result), unlist(reference_cases()$rita3$values), 1e-5)
  }
  expect_warning(
    with(survey, diagnosis_survival(undiagnosed, days_since_test, ever_tested, hiv, weight)),
    "`tslt` is not used"
  )
})

test_that("positives without a row in ptdf have no assay result", {
  prior <- read_reference("prior_tests.csv")
  expect_warning(result <- enhanced_cubic(prior, n = 10000, n_p = 2 * nrow(prior)), "`n_p` is 2842")
  expect_relative(result$est, reference_cases()[["enhanced-cubic"]]$values$est, 1e-6)
})

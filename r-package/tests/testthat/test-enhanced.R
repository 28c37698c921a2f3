# The 1,421 positives of the reference cases, and the negatives that make them 5,000.
prior_survey <- function() {
  prior <- read_reference("prior_tests.csv")[1:5000, ]
  data.frame(
    hiv = !is.na(prior$ri), recent = prior$ri,
    prior_test_days = prior$ti * 365.25, prior_test_positive = prior$deltai
  )
}

cubic_assay <- function() {
  fit_synthetic(frr = 0.014, frr_se = 0.003)
}

test_that("the enhanced reference cases hold", {
  survey <- prior_survey()
  old <- survey
  old[which(old$prior_test_days <= 730.5), c("prior_test_days", "prior_test_positive")] <- NA
  assay <- cubic_assay()
  log_assay <- fit_synthetic(model = "log_quadratic", frr = 0)
  results <- list(
    "enhanced-cubic" = estimate_incidence(survey, "enhanced", assay),
    "enhanced-log" = estimate_incidence(survey, "enhanced", log_assay),
    "enhanced-recent-tests" =
      estimate_incidence(survey, "enhanced", assay, prior_tests_within_cutoff = TRUE),
    "enhanced-old-tests" = estimate_incidence(old, "enhanced", assay)
  )
  for (id in names(results)) {
    result <- results[[id]]
    expected <- reference_cases()[[id]]$values
    # The cases were computed on a daily grid.
    expect_lt(abs(result$incidence / expected$est - 1), 0.005, label = id)
    expect_lt(abs(result$std_error / sqrt(expected$var) - 1), 0.01, label = id)
    expect_equal(
      with(result, c(n_assay_recent, n_recent, n_added, n_removed, n_prior_tests)),
      with(expected, c(n_r, n_r_pt, n_r_add, n_r_remove, q_eff * n_p)),
      label = id
    )
  }
})

test_that("without prior tests it is the adjusted estimator (Remark 1)", {
  survey <- transform(prior_survey(), prior_test_days = NA, prior_test_positive = NA)
  assay <- cubic_assay()
  result <- estimate_incidence(survey, "enhanced", assay)

  expect_equal(result$incidence, (53 - 0.014 * 1421) / (3579 * (96.4415787 / 365.25 - 0.028)))
  expect_equal(result$std_error, estimate_incidence(survey, "adjusted", assay)$std_error)
})

test_that("with every test at the cut-off the curve plays no part (Remark 1)", {
  survey <- transform(prior_survey(), prior_test_days = 730.5)
  survey$prior_test_positive <- survey$recent == 0 & seq_len(5000) > 150
  recents <- sum(survey$hiv & !survey$prior_test_positive)
  result <- estimate_incidence(survey, "enhanced", fit_synthetic(frr = 0))

  expect_equal(result$incidence, recents / (3579 * 2))
  expect_equal(result$mdri_days, 730.5)
  expect_equal(result$std_error, result$std_error_sampling)
  # Such a test counts as within the cut-off, so an FRR above 0 still applies.
  expect_equal(
    estimate_incidence(survey, "enhanced", cubic_assay())$incidence,
    (recents - 0.014 * 1421) / (3579 * 2 * (1 - 0.014))
  )
})

test_that("a design with untested positives agrees with the survey package", {
  skip_if_not_installed("survey")
  row <- seq_len(5000)
  people <- transform(prior_survey(), w = 1 + row %% 7, cluster = row %% 60, stratum = row %% 6)
  people$recent[row %% 5 == 0] <- NA
  # Equal window and shadow make the curve exp(-2 u), whose integrals have a closed form.
  assay <- gamma_assay(365.25 / 2, 365.25 / 2, frr = 0.014)
  years <- people$prior_test_days / 365.25
  tested <- !is.na(people$recent)
  new <- tested & !is.na(years) & years <= 2
  old <- tested & !is.na(years) & years > 2
  positive <- people$prior_test_positive %in% 1
  totals <- cbind(
    pos = people$hiv, neg = !people$hiv, tested = tested,
    excess = ifelse(people$recent %in% 1, !(old & positive), new & !positive) -
      0.014 * (tested - old),
    time = tested * ((1 - exp(-4)) / 2 - 0.028) +
      ifelse(new, years + expm1(-2 * years) / 2, ifelse(old, 0.014 * years, 0))
  )
  design <- survey::svydesign(~cluster, strata = ~stratum, weights = ~w, data = people)
  sums <- survey::svytotal(totals, design)
  expected <- survey::svycontrast(sums, quote(excess / time * pos / neg))

  result <- estimate_incidence(
    people, "enhanced", assay,
    weights = "w", strata = "stratum", clusters = "cluster"
  )
  expect_equal(result$incidence, unname(stats::coef(expected)))
  expect_equal(result$std_error_sampling, as.vector(survey::SE(expected)))
})

test_that("the result warns of self-reported tests, and the assay needs a curve", {
  survey <- prior_survey()
  result <- estimate_incidence(survey, "enhanced", lag_avidity())
  expect_match(attr(result, "notes"), "Self-reported")
  expect_input_error(estimate_incidence(survey, "enhanced", define_assay(130)), "test-recent curve")
})

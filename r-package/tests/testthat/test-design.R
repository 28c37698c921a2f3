skip_if_not_installed("survey")

known_assay <- function() define_assay(200, frr = 0.02)

# The reference survey, with a column for each total of the adjusted estimator.
totalled_survey <- function() {
  data <- reference_survey()
  data$neg <- as.numeric(data$hiv %in% FALSE)
  data$pos <- as.numeric(data$hiv %in% TRUE)
  data$tested <- data$pos * !is.na(data$recent)
  data$rec <- data$pos * (data$recent %in% TRUE)
  data
}

adjusted <- quote((rec / tested - 0.02) * pos / (neg * (200 / 365.25 - 0.04)))

staged_design <- function(data = totalled_survey(), ...) {
  survey::svydesign(~psu, strata = ~stratum, weights = ~weight, data = data, nest = TRUE, ...)
}

by_survey_package <- function(design) {
  if (!inherits(design, "svyrep.design")) {
    return(survey::svycontrast(survey::svytotal(~ neg + pos + tested + rec, design), adjusted))
  }
  survey::withReplicates(design, function(weights, data) {
    eval(adjusted, as.list(colSums(weights * data[c("neg", "pos", "tested", "rec")])))
  })
}

expect_as_survey_package <- function(design, label = "the error", reference = design) {
  ours <- estimate_incidence(design, "adjusted", known_assay())
  theirs <- by_survey_package(reference)
  expect_relative(
    c(ours$incidence, ours$std_error), c(stats::coef(theirs), survey::SE(theirs)), 1e-9, label
  )
  invisible(ours)
}

test_that("linearization agrees with the survey package", {
  data <- transform(totalled_survey(), place = paste(stratum, psu), person = seq_along(psu))
  design <- function(ids, ...) survey::svydesign(ids, weights = ~weight, data = data, ...)
  expect_as_survey_package(staged_design(), "strata and clusters")
  expect_as_survey_package(design(~1), "weights")
  expect_as_survey_package(design(~1, strata = ~stratum), "strata")
  expect_as_survey_package(design(~place), "clusters")
  expect_as_survey_package(design(~ place + person, strata = ~stratum), "two stages")
})

test_that("every type of replicate agrees with the survey package, with either centre", {
  withr::local_seed(1)
  data <- transform(totalled_survey(), place = paste(stratum, psu))
  unstratified <- survey::svydesign(~place, weights = ~weight, data = data)
  for (mse in c(FALSE, TRUE)) {
    convert <- function(design, ...) survey::as.svrepdesign(design, ..., mse = mse)
    declare <- function(type, ...) {
      suppressWarnings(survey::svrepdesign(
        data = data, repweights = replicates_of(data), weights = ~weight, type = type, mse = mse, ...
      ))
    }
    designs <- list(
      convert(unstratified, "JK1"), convert(staged_design(), "JKn", compress = FALSE),
      convert(staged_design(), "BRR"), convert(staged_design(), "Fay", fay.rho = 0.3),
      convert(staged_design(), "bootstrap"), convert(staged_design(), "subbootstrap"),
      declare("JK2"), declare("successive-difference"),
      declare("other", scale = 0.7, rscales = rep(c(0, 1, 2, 1), 5L))
    )
    for (design in designs) {
      expect_as_survey_package(design, paste(design$type, mse))
    }
  }
})

test_that("a subset keeps the clusters that it has lost", {
  design <- staged_design()
  kept <- with(design$variables, sex == "female" & !(stratum <= 5L & psu == min(psu)))
  dropped <- expect_as_survey_package(subset(design, kept), "rows dropped")
  zeroed <- expect_as_survey_package(design[kept, , drop = FALSE], "weights of 0")
  expect_identical(dropped$n, sum(kept & !is.na(design$variables$hiv)))
  expect_identical(zeroed$n, dropped$n)
  expect_as_survey_package(subset(survey::as.svrepdesign(design), kept), "replicates")
})

test_that("groups have the covariance that the survey package gives them", {
  design <- survey::as.svrepdesign(staged_design(), "JKn")
  theirs <- survey::withReplicates(design, function(weights, data) {
    eval(adjusted, rowsum(weights * data[c("neg", "pos", "tested", "rec")], data$sex))
  })
  ours <- estimate_incidence(design, "adjusted", known_assay(), by = ~sex)
  expect_relative(c(vcov(ours)), c(stats::vcov(theirs)), 1e-9)
})

test_that("a group in a few strata has the degrees of freedom of its subset", {
  staged <- staged_design(transform(totalled_survey(), north = stratum <= 6L))
  for (design in list(staged, survey::as.svrepdesign(staged, "JKn"))) {
    ours <- estimate_incidence(design, "adjusted", known_assay(), by = ~north, interval = "wald")
    degrees <- c(survey::degf(subset(design, !north)), survey::degf(subset(design, north)))
    expect_relative((ours$upper - ours$incidence) / ours$std_error, stats::qt(0.975, degrees), 1e-7)
  }
})

test_that("a correction for a finite population is noted, or honoured in replicates", {
  corrected <- staged_design(transform(totalled_survey(), clusters = 4), fpc = ~clusters)
  ours <- expect_as_survey_package(corrected, reference = staged_design())
  expect_match(attr(ours, "notes"), "finite population correction", all = FALSE)
  expect_as_survey_package(survey::as.svrepdesign(corrected, "JKn"))
})

test_that("calibration is refused, or honoured in replicates", {
  totals <- data.frame(sex = c("female", "male"), Freq = c(4e5, 3e5))
  calibrate <- function(design) survey::postStratify(design, ~sex, totals)
  design <- staged_design()
  expect_input_error(estimate_incidence(calibrate(design), "rita3"), "as.svrepdesign()")
  expect_as_survey_package(calibrate(survey::as.svrepdesign(design)))
})

test_that("two phases are refused, and so is a second account of the design", {
  phases <- survey::twophase(list(~1, ~1), data = totalled_survey()[1:200, ], subset = ~ I(neg == 0))
  expect_input_error(estimate_incidence(phases, "rita3"), "one-phase design")
  expect_input_error(estimate_incidence(staged_design(), "rita3", weights = "weight"), "settles")
})

test_that("weights and replicates may be given as values, and columns by formula", {
  data <- reference_survey()
  numbers <- function(...) {
    as.data.frame(estimate_incidence(method = "rita3", replicate_type = "jk2", ...))
  }
  expected <- numbers(data, weights = "weight", replicates = "rep*", by = "sex")
  replicates <- replicates_of(data)
  expect_identical(numbers(data, weights = ~weight, replicates = replicates, by = ~sex), expected)
  expect_identical(
    numbers(data[1:11], weights = data$weight, replicates = as.matrix(replicates), by = "sex"),
    expected
  )
  expect_input_error(numbers(data, weights = "weight", replicates = replicates[-1L, ]), "3999 rows")
  expect_input_error(numbers(data, by = ~ I(weight > 1)), "does more than name columns")
})

test_that("every reference case with a call holds, evaluated as written", {
  script <- new.env(parent = globalenv())
  script$s <- reference_survey()
  script$reps <- replicates_of(script$s)
  script$cal <- read_reference("calibration.csv")
  script$prior <- read_reference("prior_tests.csv")
  script$blank <- function(data, rows) {
    data$qi[which(rows)] <- 0
    data[which(rows), c("ti", "deltai")] <- NA
    data
  }
  cases <- Filter(function(case) !is.null(case$call), reference_cases())
  expect_length(cases, 34L)
  for (case in cases) {
    expect_no_warning(result <- eval(str2lang(case$call), script))
    expected <- lapply(case$values, unlist)
    if (!is.null(expected$row)) {
      expect_identical(rownames(result), expected$row)
      expected$row <- NULL
    }
    expect_identical(names(result), names(expected), label = case$id)
    for (name in names(expected)) {
      expect_relative(
        result[[name]], expected[[name]], case$relative_tolerance, paste(case$id, name)
      )
    }
  }
})

test_that("the plug-in terms of the enhanced variance are those of XSRecency 0.2.0", {
  expected <- c(
    p_A = 0.239971850809289, p_B = 0.284306826178747, num_beta = 1017, den_beta = 1220.8081,
    den_omega = 263.126082045454, omega_TA = 0.196789637378471,
    omega_TA_var = 0.00537857005329396, omega_TAstar = 0.231001585690376,
    mu_TA = 0.968430205278592, var_TA = 0.380286177702605, mu_TB = 3.02180222772277,
    var_TB = 0.342680085131501, r_TA = 0.000251381260775465, r_TAprime = 0.000206000439233486,
    r_TAstar = 0.00028072780934277, beta = 0.014, beta_var = 9e-06, big_T = 2
  )
  result <- enhanced_cubic(read_reference("prior_tests.csv"), return_all = TRUE)
  expect_length(result, 32L)
  expect_named(result[c(1:2, 31:32)], c("n", "n_p", "est", "var"))
  expect_relative(unlist(result[names(expected)]), expected, 1e-6)
})

test_that("rita's own example survey gives rita's numbers", {
  survey <- utils::read.csv(public_data_file("rita_example_survey.csv"))
  result <- with(survey, rita_bootstrap(
    recent, undiagnosed, low_viral, hiv, tslt, ever_hiv_test, weights,
    survey[startsWith(names(survey), "btwt")], "bootstrap"
  ))
  expect_relative(
    c(result$estimate[1:2], result$std_error[[1L]]),
    c(0.0102520686, 0.00084410775, 0.00052321742), 1e-5
  )
})

test_that("getRitaOptions gives the counts of XSRecency 0.2.0", {
  counts <- getRitaOptions(public_data_file("cephia_public_use_20210604.csv.gz"))
  expect_identical(dim(counts), c(13L, 4L))
  expect_identical(counts["BioRadAvidity-Glasgow", ], c(A1 = 290L, B = 837L, C = 608L, D = 157L))
})

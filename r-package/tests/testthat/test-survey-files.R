phia_file <- function(name) {
  utils::read.csv(checkout_file("examples", paste0("phia_", name, ".csv.gz")), na.strings = ".")
}

through_stata <- function(frame) {
  skip_if_not_installed("haven")
  path <- withr::local_tempfile(fileext = ".dta")
  haven::write_dta(frame, path)
  haven::read_dta(path)
}

test_that("the PHIA preset gives the survey package's estimate from a labelled Stata file", {
  skip_if_not_installed("survey")
  plain <- phia_file("biomarker")
  stata <- plain
  stata$hivstatusfinal[is.na(stata$hivstatusfinal)] <- haven::tagged_na("a")
  stata$hivstatusfinal <- haven::labelled(stata$hivstatusfinal, c(Infected = 1, Uninfected = 2))
  stata$recentlagvlarv <- haven::labelled(stata$recentlagvlarv, c(Recent = 1L, Missing = 99L))
  stata$bt_status <- haven::labelled(stata$bt_status, c("Valid test" = 1L, "No test" = 2L))
  result <- estimate_incidence(through_stata(stata), preset = "phia", by = "sex")

  valid <- plain[plain$bt_status == 1, ]
  valid$recent <- as.numeric(valid$recentlagvlarv == 1 & valid$gender == 2)
  valid$negative <- as.numeric(valid$hivstatusfinal == 2 & valid$gender == 2)
  design <- survey::svrepdesign(
    data = valid, weights = ~btwt0, repweights = "btwt0[0-9][0-9]", type = "other",
    scale = 1, rscales = 1, mse = TRUE
  )
  ratio <- survey::svyratio(~recent, ~negative, design)
  rate <- unname(coef(ratio)) * 365 / 130
  expect_identical(as.character(result$sex), c("male", "female"))
  expect_equal(result$incidence[[2]], rate)
  expect_equal(result$std_error_sampling[[2]], unname(survey::SE(ratio)) * 365 / 130)
  expect_equal(result$new_infections[[2]], (1 - exp(-rate)) * sum(valid$btwt0 * valid$negative))
})

test_that("an interview file serves as a second table or merged", {
  biomarker <- phia_file("biomarker")
  interview <- phia_file("interview")
  beside <- estimate_incidence(biomarker, "rita3", preset = "phia", interview = interview)
  merged <- estimate_incidence(merge(biomarker, interview), "rita3", preset = "phia")
  expect_equal(as.data.frame(beside), as.data.frame(merged))
})

test_that("Stata labels, dates and text give the flags and times", {
  skip_if_not_installed("haven")
  raw <- data.frame(
    HIV = haven::labelled(c(2, 2, 1), c(Negative = 1, Positive = 2)),
    viral_load = c("< LLOQ: 839", "52000", ""),
    interview_date = as.Date(c("2021-03-01", "2021-03-01", "2020-03-01")),
    last_test_date = as.Date(c("2021-02-01", NA, "2020-02-01")),
    area = haven::labelled(c(2, 1, 2), c(Urban = 1, Rural = 2))
  )
  prepared <- prepare_survey(through_stata(raw))
  expect_identical(prepared$hiv, c(TRUE, TRUE, FALSE))
  expect_identical(prepared$low_viral, c(TRUE, FALSE, NA))
  expect_identical(prepared$days_since_test, c(28, NA, 29))
  expect_identical(prepared$area, factor(c("Rural", "Urban", "Rural"), c("Urban", "Rural")))
})

test_that("SAS files give the same", {
  skip_if_not_installed("haven")
  path <- withr::local_tempfile(fileext = ".xpt")
  raw <- data.frame(hiv = 1, load = c("TND", "1200"), seen = as.Date("2021-03-01"), year = 2021)
  haven::write_xpt(raw, path, name = "survey")
  columns <- c(viral_load = "load", interview_date = "seen", last_test_date = "year")
  prepared <- prepare_survey(haven::read_xpt(path), columns = columns)
  expect_identical(prepared$low_viral, c(TRUE, FALSE))
  expect_identical(prepared$days_since_test, c(29.5, 29.5))
})

test_that("a factor of 1 and 2 is asked about, and its labels are never its positions", {
  raw <- data.frame(hiv = factor(c(2, 1, 9), levels = c(9, 2, 1)), age = c(20, 30, 60))
  expect_input_error(prepare_survey(raw), "never guessed")
  prepared <- prepare_survey(
    raw,
    codes = c(hiv = "1:yes,2:no"), missing_codes = list(hiv = c(8, 9)),
    where = list(age = c("15-24", 60))
  )
  expect_identical(prepared$hiv, c(FALSE, NA))
})

lag_and_viral_load <- c("LAg-Sedia <= 1.5", "viral_load > 1000")

public_data_file <- function(name) {
  path <- checkout_file("..", "shared", "data", name)
  testthat::skip_if_not(file.exists(path), paste("the public data file", name, "is not here"))
  path
}

read_reference <- function(name) {
  utils::read.csv(checkout_file("tests", "reference", name))
}

reference_cases <- function() {
  testthat::skip_if_not_installed("jsonlite")
  cases <- jsonlite::read_json(checkout_file("tests", "reference", "expected.json"))
  stats::setNames(cases, vapply(cases, `[[`, "", "id"))
}

shuffled <- function(frame) {
  frame[withr::with_seed(1, sample(nrow(frame))), ]
}

fit_synthetic <- function(...) {
  samples <- shuffled(read_reference("calibration.csv"))
  fit_assay(samples, columns = c(years_infected = "ui", recent = "ri"), ...)
}

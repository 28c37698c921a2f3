lag_and_viral_load <- c("LAg-Sedia <= 1.5", "viral_load > 1000")

shuffled <- function(frame) {
  frame[withr::with_seed(1, sample(nrow(frame))), ]
}

fit_synthetic <- function(...) {
  samples <- shuffled(read_reference("calibration.csv"))
  fit_assay(samples, columns = c(years_infected = "ui", recent = "ri"), ...)
}

# What ggplot2 computes for the layer of one geom.
drawn <- function(plot, geom) {
  ggplot2::layer_data(plot, which(vapply(plot$layers, function(x) inherits(x$geom, geom), NA)))
}

test_that("an estimate is drawn per 100, in its rows' order, under labels as typed", {
  skip_if_not_installed("ggplot2")
  survey <- example_survey()
  survey$group <- ifelse(survey$sex == "female", "<b>\"x\"</b>", "y")
  result <- estimate_incidence(survey, "rita3", weights = "weight", by = "group")[2:1, ]
  figure <- plot(result)
  expect_equal(drawn(figure, "GeomPoint")$x, 100 * result$incidence)
  expect_equal(drawn(figure, "GeomLinerange")$xmin, 100 * result$lower)
  expect_equal(drawn(figure, "GeomLinerange")$xmax, 100 * result$upper)
  expect_identical(figure$labels$x, "Incidence (per 100 person-years)")
  rows <- ggplot2::layer_scales(figure)$y
  expect_identical(rows$get_labels(), c("y", "<b>\"x\"</b>"))
  expect_equal(drawn(figure, "GeomPoint")$y, rows$get_breaks())
})

test_that("a fitted assay shows its band and the observed proportions", {
  skip_if_not_installed("ggplot2")
  samples <- read_reference("calibration.csv")
  figure <- plot(fit_assay(samples, columns = c(years_infected = "ui", recent = "ri")))
  first_month <- samples$ui * 365.25 <= 30
  expect_equal(drawn(figure, "GeomPoint")$y[[1L]], 100 * mean(samples$ri[first_month]))
  curve <- drawn(figure, "GeomLine")$y
  band <- drawn(figure, "GeomRibbon")
  expect_true(all(band$ymin < curve & curve < band$ymax))
})

test_that("every other plot renders without a warning, in the panels that it should have", {
  skip_if_not_installed("ggplot2")
  withr::local_pdf(nullfile())
  assay <- gamma_assay(101, 194)
  panels <- function(result) {
    expect_silent(built <- print(plot(result)))
    nrow(ggplot2::ggplot_build(built)$layout$layout)
  }
  expect_identical(panels(assay_curve(assay, days = c(30, 90))), 1L)
  expect_identical(panels(screening_curves(example_survey(), by = "sex")), 2L)
  expect_identical(panels(diagnosis_sensitivity(example_survey(), by = "sex")), 1L)
  expect_identical(
    panels(effective_mdri(assay, 1, exclusion_years = 0:2, incidence = 0.03, prevalence = 0.2)), 2L
  )
  expect_identical(panels(survey_size(assay, 0.02, 0.2, n = 5000)), 1L)
  expect_identical(panels(run_study(assay, 0.03, 0.2, n = 2000, replicates = 20, seed = 1)), 2L)
})

test_that("a plain table plots as a data frame, and other arguments are refused", {
  withr::local_pdf(nullfile())
  expect_null(plot(example_survey()[1:9, c("age", "weight")], main = "Weights"))
  expect_input_error(plot(lag_avidity(), main = "LAg"), "takes only the result")
  expect_input_error(require_packages("no.such.package", "Plots"), "install.packages(")
})

# Writes the report, and returns the result of its R code.
repeated <- function(result, ...) {
  path <- withr::local_tempfile(fileext = ".html")
  testthat::expect_invisible(write_report(result, path))
  page <- paste(readLines(path, encoding = "UTF-8"), collapse = "\n")
  code <- sub("(?s).*?<pre>(.*?)</pre>.*", "\\1", page, perl = TRUE)
  entities <- c("&lt;" = "<", "&gt;" = ">", "&quot;" = "\"", "&amp;" = "&")
  for (entity in names(entities)) {
    code <- gsub(entity, entities[[entity]], code, fixed = TRUE)
  }
  session <- list2env(list(...), parent = globalenv())
  eval(parse(text = code), session)
  session$result
}

test_that("the report's code repeats the result, whatever the columns are called", {
  data <- example_survey()
  group <- "\"); stop(\"<b>\\ \n\u202b \U0001F600"
  data[[group]] <- data$sex
  data$status <- 2 - data$hiv
  result <- estimate_incidence(
    data, "rita2", lag_avidity(frr = 0.002),
    weights = "weight", replicates = sprintf("rep%02d", 1:20), replicate_type = "jk2", mse = TRUE,
    by = group, columns = c(hiv = "status"), codes = c(hiv = "1:yes,2:no"), level = 0.9,
    where = list(age = c("15-24", "35-49")), treatment_mean_days = 90
  )
  expect_identical(repeated(result, data = data), result)
})

test_that("the report's code makes each kind of assay again", {
  for (assay in list(
    lag_avidity(), define_assay(130, 6, 0.001, 1e-4, 1, 365), gamma_assay(101, 194, frr = 0.01)
  )) {
    result <- incidence_from_counts(5000, 1000, c(70, 90), assay, design_effect_hiv = 1.5)
    expect_identical(repeated(result), result)
  }
})

test_that("the report's code takes a design as it was given: an object, or vectors", {
  skip_if_not_installed("survey")
  data <- example_survey()
  design <- survey::svydesign(
    ~cluster,
    strata = ~stratum, weights = ~weight, data = data, nest = TRUE
  )
  for (given in list(design, survey::as.svrepdesign(design))) {
    result <- estimate_incidence(given, "rita3", by = ~sex)
    expect_identical(repeated(result, data = given), result)
  }
  result <- estimate_incidence(data, "rita3", weights = data$weight, clusters = "cluster")
  expect_identical(repeated(result, data = data, weights = data$weight), result)
})

test_that("read_survey refuses two columns of one name", {
  path <- withr::local_tempfile(lines = c("hiv,age,hiv", "1,20,0"))
  expect_input_error(read_survey(path), "2 columns named \"hiv\"")
})

test_that("read_survey reads semicolons, decimal commas and Windows-1252", {
  path <- withr::local_tempfile()
  writeBin(c(charToRaw("area;weight\nL"), as.raw(0xe9), charToRaw("on;1,5\nx;\n")), path)
  survey <- read_survey(path)
  expect_identical(survey$area, c("L\u00e9on", "x"))
  expect_identical(survey$weight, c(1.5, NA))
  expect_match(attr(survey, "notes"), "Windows-1252", all = FALSE)
})

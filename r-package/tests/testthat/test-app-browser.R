# One visit to the app in headless Chromium. The expected numbers are those of the rita package.

test_that("a visitor goes from an upload, through a mistake, to downloads that agree", {
  skip_without_browser()
  folder <- withr::local_tempdir()
  label <- "<b>\"x\"</b>"
  survey <- read_reference("survey.csv")
  survey$sex[survey$sex == "female"] <- label
  names(survey)[match(c("sex", "hiv"), names(survey))] <- c("<i>\"sex\\</i>", "HIV status")
  # Unused columns take the file past 100 MB.
  survey[paste0("remark_", letters[1:25])] <- strrep("x", 1060L)
  upload <- file.path(folder, "Ann's survey.csv")
  utils::write.csv2(survey, upload, row.names = FALSE)
  expect_gt(file.size(upload), 100 * 2^20)
  cases <- reference_cases()[c("rita3-female", "rita3-male")]
  expected <- function(name) unname(vapply(cases, function(case) case$values[[name]], 0))

  address <- local_app()
  expect_match(address, "^http://127\\.0\\.0\\.1:")
  browser <- local_browser(folder)
  browser("/url", url = address)
  await_text(browser, "#survey", "The example: 8,000 rows")
  act(browser, "#survey_file", "value", text = upload)
  await_text(browser, "#survey", "Ann's survey.csv: 4,000 rows")
  await_text(browser, "#column_hiv option:checked", "HIV status")
  click(browser, "#by_1 option[value^='<i>']")
  choose_option(browser, "variance", "replicates")

  click(browser, "#estimate")
  await_text(browser, "#estimates .alert", "`replicates` need their `replicate_type`")
  choose_option(browser, "replicate_type", "jk2")
  click(browser, "#estimate")
  await_text(browser, "#estimates td", label)
  expect_identical(texts(browser, "#estimates td:nth-child(1)"), c(label, "male"))
  expect_identical(texts(browser, "#estimates th")[[1L]], "<i>\"sex\\</i>")
  shown <- sprintf("%.2f", 100 * expected("incidence"))
  expect_identical(texts(browser, "#estimates td:nth-child(2)"), shown)
  eventually(function() length(texts(browser, "#plot img")) == 1L, "the plot")
  expect_length(texts(browser, "b, option i, .results :is(th, pre) i"), 0L)

  table <- utils::read.csv(download(browser, "csv", file.path(folder, "incidence.csv")))
  expect_identical(table[[1L]], c(label, "male"))
  expect_equal(table$incidence, expected("incidence"), tolerance = 1e-4)
  expect_equal(table$std_error_sampling, expected("std_error"), tolerance = 1e-4)

  code <- download(browser, "code", file.path(folder, "incidence.R"))
  session <- new.env(parent = globalenv())
  capture.output(source(code, session, chdir = TRUE))
  expect_equal(session$result$incidence, table$incidence, tolerance = 1e-14)
  expect_equal(session$result$upper, table$upper, tolerance = 1e-14)
  report <- download(browser, "report", file.path(folder, "incidence.html"))

  # The numbers go as soon as the settings are no longer theirs.
  choose_option(browser, "method", "adjusted")
  await_text(browser, "#estimates", "press Estimate")
  eventually(function() length(texts(browser, "#csv, #plot img")) == 0L, "the downloads to go")

  click(browser, "a[data-value='plan']")
  type_over(browser, "plan_relative_se", "1")
  await_text(browser, "#plan_size .alert", "No sample size reaches")
  type_over(browser, "plan_relative_se", "30")
  size <- survey_size(lag_avidity(), incidence = 0.015, prevalence = 0.2, relative_se = 0.3)$n
  await_text(browser, "#plan_size h3", paste(format(size, big.mark = ","), "people"))
  eventually(function() length(texts(browser, "#plan_plot img")) == 1L, "the plan's plot")

  browser("/url", url = paste0("file://", report))
  expect_identical(texts(browser, "svg .label"), c(label, "male"))
  expect_identical(texts(browser, "td")[1:2], c(label, shown[[1L]]))
  expect_identical(texts(browser, "pre"), paste(readLines(code), collapse = "\n"))
  expect_length(texts(browser, "b, i"), 0L)
})

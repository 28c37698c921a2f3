small_study <- function(...) {
  recency::run_study(
    recency::benchmark_assay("1B"), 0.032, 0.29,
    n = 2000, seed = 7, method = c("adjusted", "enhanced"), prior_test_share = 0.5, refit = TRUE, ...
  )
}

test_that("parts from R and from the shell merge into the whole study, on any threads", {
  skip_on_os("windows")
  file <- withr::local_tempfile(fileext = ".csv")
  system2(checkout_file("recency"), c(
    "simulate study --assay 1B --incidence 0.032 --prevalence 0.29 --n 2000 --seed 7 --refit",
    "--method adjusted,enhanced --prior-test-share 0.5 --threads 3 --per-replicate",
    "--first-replicate 5 --replicates 6 --output", shQuote(file)
  ), stderr = FALSE)
  first <- as.data.frame(small_study(replicates = 4, per_replicate = TRUE, threads = 2))
  # R's reader of decimal numbers can miss the last bit, so the core reads them.
  second <- utils::read.csv(file, colClasses = "character")
  numbers <- vapply(first, is.numeric, TRUE)
  first[numbers] <- lapply(first[numbers], sprintf, fmt = "%.17g")
  merged <- summarize_study(rbind(second, first))
  whole <- small_study(replicates = 10, threads = 1)
  for (measure in c("replicates", "bias", "median_bias", "se", "mean_se", "coverage")) {
    expect_identical(merged[[measure]], whole[[measure]])
  }
})

test_that("Ctrl-C stops a study and its threads, and R goes on", {
  skip_on_os("windows")
  skip_if_not_installed("callr")
  session <- callr::r_bg(function() {
    options(recency.progress = TRUE)
    study <- function(replicates) {
      assay <- recency::benchmark_assay("1B")
      recency::run_study(assay, 0.032, 0.29, 5000, replicates, seed = 1, refit = TRUE)
    }
    before <- study(3)
    outcome <- tryCatch(study(1e6), interrupt = function(condition) "interrupted")
    while (grepl("recency-study", rJava::J("java.lang.Thread")$getAllStackTraces()$toString())) {
      Sys.sleep(0.05)
    }
    list(outcome, identical(study(3), before))
  })
  withr::defer(session$kill())
  shown <- ""
  while (session$is_alive() && !grepl(" 0%", shown, fixed = TRUE)) {
    session$poll_io(1000L)
    shown <- paste0(shown, session$read_error())
  }
  session$interrupt()
  session$wait(60000L)
  expect_identical(session$get_result(), list("interrupted", TRUE))
})

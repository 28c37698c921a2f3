skip_on_os("windows")

test_that("forked children get the parent's answers and errors, and leave no process", {
  survey <- example_survey()
  # Large enough for the columns to be sent on request.
  survey <- survey[rep_len(seq_len(nrow(survey)), 20000L), ]
  work <- function() {
    list(
      estimate = estimate_incidence(survey, "rita3", by = "sex"),
      error = tryCatch(define_assay(-1), recency_input_error = conditionMessage)
    )
  }
  expected <- work()
  children <- parallel::mclapply(
    1:2, function(i) list(answer = work(), workers = own_workers()),
    mc.cores = 2L
  )
  for (child in children) {
    expect_identical(child$answer, expected)
    expect_length(child$workers, 1L)
    expect_to_end(child$workers)
  }
  expect_identical(work(), expected)
})

test_that("a worker that dies gives an error and is replaced, and ends with a killed child", {
  lag_avidity()
  path <- withr::local_tempfile()
  child <- parallel::mcparallel({
    lag_avidity()
    tools::pskill(own_workers(), tools::SIGKILL)
    error <- tryCatch(lag_avidity(), error = identity)
    saveRDS(list(error = error, again = define_assay(130), workers = own_workers()), path)
    tools::pskill(Sys.getpid(), tools::SIGKILL)
  })
  expect_warning(parallel::mccollect(child), "did not deliver")
  seen <- readRDS(path)
  expect_s3_class(seen$error, "recency_java_error")
  expect_equal(seen$again$mdri_days, 130)
  expect_length(seen$workers, 1L)
  expect_to_end(seen$workers)
})

test_that("a Java that another package started is joined, but not from a forked child", {
  seen <- in_new_process(function() {
    rJava::.jinit(parameters = "-Xmx200m")
    child <- parallel::mcparallel(recency::runtime_info()$max_heap_mb)
    list(child = parallel::mccollect(child)[[1L]], parent = recency::runtime_info()$max_heap_mb)
  })
  expect_lte(seen$parent, 200)
  expect_gt(seen$child, 200)
})

test_that("a script simulates and estimates 1,000 surveys in forks, after a call in the parent", {
  phi <- getTestRecentFunc(window = 101, shadow = 194)
  draw <- simCrossSect(phi, "constant", prevalence = 0.29, baseline_incidence = 0.032)
  one_survey <- function(seed) {
    survey <- withr::with_seed(seed, draw(2000))
    positives <- sum(survey$di)
    recents <- sum(survey$ri, na.rm = TRUE)
    unlist(estSnapshot(recents, 2000 - positives, positives, 2000, 101 / 365.25, mu_var = 0))
  }
  in_parent <- one_survey(1000L)
  children <- parallel::mclapply(
    split(1:1000, rep(1:2, each = 500L)),
    function(seeds) list(estimates = vapply(seeds, one_survey, c(0, 0)), workers = own_workers()),
    mc.cores = 2L
  )
  estimates <- do.call(cbind, lapply(children, `[[`, "estimates"))
  expect_identical(estimates[, 1000L], in_parent)
  expect_lt(abs(mean(estimates[1L, ]) - 0.032), 3.3 * stats::sd(estimates[1L, ]) / sqrt(1000))
  expect_relative(mean(estimates[2L, ]), stats::var(estimates[1L, ]), 0.15)
  workers <- unlist(lapply(children, `[[`, "workers"))
  expect_length(workers, 2L)
  expect_to_end(workers)
})

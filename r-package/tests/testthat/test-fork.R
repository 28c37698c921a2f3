skip_on_os("windows")

# A Java that has ended but has not been collected by its new parent does not count.
is_running <- function(pid) {
  state <- suppressWarnings(system2("ps", c("-o", "stat=", "-p", pid), stdout = TRUE))
  length(state) > 0L && !startsWith(trimws(state), "Z")
}

expect_to_end <- function(pids) {
  deadline <- Sys.time() + 20
  while (any(vapply(pids, is_running, NA)) && Sys.time() < deadline) {
    Sys.sleep(0.05)
  }
  testthat::expect_false(any(vapply(pids, is_running, NA)))
}

own_workers <- function() {
  lines <- trimws(system2("ps", c("-A", "-ww", "-o", "pid=,ppid=,args="), stdout = TRUE))
  ours <- grepl(paste0("^\\d+ +", Sys.getpid(), " .*bridge\\.Worker$"), lines)
  as.integer(sub(" .*", "", lines[ours]))
}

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

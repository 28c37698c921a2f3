test_that("the user's options follow ours, and replace those that they would clash with", {
  withr::local_envvar(JAVA_TOOL_OPTIONS = NA, `_JAVA_OPTIONS` = NA, RECENCY_JAVA_OPTIONS = NA)
  withr::local_options(java.parameters = NULL)
  expect_true(all(c("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=50") %in% java_options()))

  withr::local_options(java.parameters = "-Xmx64m")
  withr::local_envvar(RECENCY_JAVA_OPTIONS = " -XX:+UseG1GC  -Da=\"b c\"")
  expect_identical(
    java_options(), c("-Xss8m", "-XX:-UsePerfData", "-Xmx64m", "-XX:+UseG1GC", "-Da=b c")
  )
})

test_that("the heap that rJava sets as it loads is not taken for the user's choice", {
  loadNamespace("rJava")
  withr::local_options(java.parameters = "-Xmx512m")
  expect_false("-Xmx512m" %in% java_options())
})

test_that("an old Java gets one sentence with the remedy, and a newer one is accepted", {
  expect_error(
    require_java_version("1.8"), "^recency needs Java 17 .* using Java 8: install.*restart R\\.$",
    class = "recency_java_error"
  )
  expect_error(require_java_version("11"), "using Java 11", class = "recency_java_error")
  expect_silent(require_java_version("17"))
  expect_silent(require_java_version("25"))
})

test_that("a Java that cannot be loaded gets one sentence with the remedy", {
  # An rJava that cannot load, as when its Java has been removed.
  library <- withr::local_tempdir()
  file.copy(find.package("rJava"), library, recursive = TRUE)
  unlink(file.path(library, "rJava", "libs"), recursive = TRUE)
  error <- in_new_process(
    function() tryCatch(recency::lag_avidity(), error = identity),
    libpath = c(library, .libPaths())
  )
  expect_s3_class(error, "recency_java_error")
  expect_match(conditionMessage(error), "^recency needs Java 17 or newer, and R found none: ")
})

test_that("Java starts at the first call, with the user's heap, and names it when it runs out", {
  seen <- in_new_process(
    function() {
      library(recency)
      started_early <- isNamespaceLoaded("rJava")
      data <- data.frame(hiv = rep(c(0, 1), 3e6), recent = 0)
      list(
        started_early = started_early,
        heap = runtime_info()$max_heap_mb,
        error = tryCatch(estimate_incidence(data, "adjusted", lag_avidity()), error = identity),
        afterwards = define_assay(130)$mdri_days
      )
    },
    variables = c(RECENCY_JAVA_OPTIONS = "-Xmx32m")
  )
  expect_false(seen$started_early)
  expect_lte(seen$heap, 32)
  expect_s3_class(seen$error, "recency_memory_error")
  expect_match(conditionMessage(seen$error), "RECENCY_JAVA_OPTIONS")
  expect_equal(seen$afterwards, 130)
})

test_that("saved results work in a new process, also in the C locale", {
  survey <- example_survey()
  survey$region <- rep_len(c("\u00cele", "\u5317"), nrow(survey))
  assay <- gamma_assay(101, 194, mdri_se_days = 5)
  estimate <- estimate_incidence(survey, "adjusted", assay, by = "region")
  path <- withr::local_tempfile()
  saveRDS(list(survey = survey, assay = assay, estimate = estimate), path)
  seen <- in_new_process(
    function(path) {
      library(recency)
      saved <- readRDS(path)
      list(
        covariance = stats::vcov(saved$estimate),
        again = estimate_incidence(saved$survey, "adjusted", saved$assay, by = "region")
      )
    },
    list(path),
    variables = c(LC_ALL = "C")
  )
  expect_identical(seen$covariance, vcov(estimate))
  expect_identical(seen$again, estimate)
})

public_operations <- function() {
  Filter(function(operation) !operation$internal, attr(call_core("operations"), "details"))
}

test_that("each public operation has a function with its arguments and defaults", {
  operations <- public_operations()
  for (name in names(operations)) {
    parameters <- operations[[name]]$parameters
    formals <- as.list(formals(getExportedValue("recency", name)))
    expect_identical(as.character(names(formals)), names(parameters), label = name)
    required <- vapply(parameters, `[[`, NA, "required")
    expect_identical(unname(vapply(formals, is.symbol, NA)), unname(required), label = name)
    expect_equal(
      unname(lapply(formals[!required], eval)),
      unname(lapply(parameters[!required], `[[`, "default")),
      tolerance = 0, label = name
    )
  }
})

test_that("no generated function outlives its operation", {
  is_generated <- function(name) {
    identical(all.names(body(getExportedValue("recency", name)))[2L], "run_operation")
  }
  expect_setequal(Filter(is_generated, getNamespaceExports("recency")), names(public_operations()))
})

test_that("the generated files are up to date", {
  generator <- new.env()
  sys.source(checkout_file("r-package", "tools", "generate_function.R"), generator)
  operations <- public_operations()
  for (name in names(operations)) {
    expect_identical(
      readLines(checkout_file("r-package", "R", paste0("api-", name, ".R")), encoding = "UTF-8"),
      unname(generator$function_source(name, operations[[name]], names(operations))),
      info = "Run tools/generate."
    )
  }
})

test_that("no function masks one of base R, stats or survey", {
  skip_if_not_installed("survey")
  taken <- unlist(lapply(c("base", "stats", "utils", "survey"), getNamespaceExports))
  expect_identical(intersect(getNamespaceExports("recency"), taken), character())
})

test_that("every help example runs without a warning", {
  pages <- tools::Rd_db("recency")
  expect_true(all(paste0(names(public_operations()), ".Rd") %in% names(pages)))
  withr::local_dir(withr::local_tempdir())
  withr::local_pdf(nullfile())
  for (name in names(pages)) {
    script <- sub("Rd$", "R", name)
    tools::Rd2ex(pages[[name]], script, commentDonttest = TRUE)
    if (file.exists(script)) {
      session <- new.env(parent = globalenv())
      expect_warning(capture.output(source(script, session, print.eval = TRUE)), NA, label = name)
    }
  }
})

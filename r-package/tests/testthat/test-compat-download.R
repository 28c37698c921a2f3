skip_if_not_installed("httpuv")
skip_if_not_installed("jsonlite")

# Serves a folder as Zenodo would on loopback, and gives this test an empty cache. httpuv serves
# static files from a thread of its own, so R is free to download them.
local_zenodo <- function(frame = parent.frame()) {
  folder <- withr::local_tempdir(.local_envir = frame)
  port <- httpuv::randomPort(host = "127.0.0.1")
  server <- httpuv::startServer("127.0.0.1", port, list(staticPaths = list("/" = folder)))
  withr::defer(server$stop(), frame)
  address <- paste0("http://127.0.0.1:", port, "/")
  withr::local_options(recency.cephia_record = paste0(address, "record"), .local_envir = frame)
  withr::local_envvar(
    R_USER_CACHE_DIR = withr::local_tempdir(.local_envir = frame), no_proxy = "127.0.0.1",
    .local_envir = frame
  )
  file <- write_mock_cephia(file.path(folder, "content"))
  list_file <- function() {
    listed <- list(
      key = "cephia_public_use_dataset_20210604.csv",
      checksum = paste0("md5:", tools::md5sum(file)),
      links = list(self = paste0(address, "content"))
    )
    record <- list(files = list(list(key = "cephia_public_use_dictionary.pdf"), listed))
    jsonlite::write_json(record, file.path(folder, "record"), auto_unbox = TRUE)
  }
  list_file()
  list(file = file, record = file.path(folder, "record"), list_file = list_file)
}

expect_failed_download <- function(reason) {
  folder <- withr::local_tempdir()
  testthat::expect_error(downloadCephia(folder), reason, class = "recency_download_error")
  kept <- list.files(c(folder, Sys.getenv("R_USER_CACHE_DIR")), all.files = TRUE, recursive = TRUE)
  testthat::expect_identical(kept, character())
}

test_that("the file is downloaded once, and is then found without a path", {
  zenodo <- local_zenodo()
  expect_input_error(getRitaOptions(), "run downloadCephia()")
  folder <- file.path(withr::local_tempdir(), "new folder")
  timeout <- getOption("timeout")
  path <- downloadCephia(folder)
  expect_identical(getOption("timeout"), timeout)
  expect_identical(list.files(folder, full.names = TRUE), path)
  expect_identical(readLines(path), readLines(zenodo$file))

  unlink(c(zenodo$file, zenodo$record))
  expect_identical(dirname(downloadCephia()), tools::R_user_dir("recency", "cache"))
  expect_identical(sum(getRitaOptions()), length(readLines(path)) - 1L)
})

test_that("a file that is cut short, is something else or is absent leaves nothing behind", {
  zenodo <- local_zenodo()
  writeLines(readLines(zenodo$file)[1:3], zenodo$file)
  expect_failed_download("checksum")
  writeLines(c("a,b", "1,2"), zenodo$file)
  zenodo$list_file()
  expect_failed_download("not the CEPHIA data")
  unlink(zenodo$file)
  expect_failed_download("404")
  writeLines("<html>Down for maintenance</html>", zenodo$record)
  expect_failed_download("does not list the file")
})

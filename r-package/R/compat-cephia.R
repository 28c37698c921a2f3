#' XSRecency's CEPHIA calibration data
#'
#' Applies a recency algorithm to the CEPHIA public use data (Grebe et al. 2021), for scripts
#' written for XSRecency. New code should use [cephia_calibration()] and [cephia_assays()].
#'
#' The rows used are the final results of the evaluation panel, of subtypes A1, B, C and D, with a
#' known time since infection. Repeated results of a visit give their median. Visits for which the
#' algorithm returns `NA` are left out, with a message.
#'
#' @param assays The names of assays, among which `"viral_load"` and `"cd4"` count.
#' @param algorithm A function that takes a value of each assay, by position, and says whether the
#'   visit is recent.
#' @param subtype The subtypes to keep. The default is all four.
#' @param ever_art If true, keep only the visits after treatment first began, and if false only the
#'   others. The default keeps both.
#' @param filepath The CEPHIA file. The default is the copy that [downloadCephia()] cached: the
#'   package does not hold the data.
#' @return `createRitaCephia()` returns a data frame of `id`, `ui` (years) and `ri`, which is a
#'   data.table if that package is installed. `getRitaOptions()` returns a table of each assay's
#'   rows in the file, repeats included, by subtype.
#' @family replacements for XSRecency
#' @examples
#' \dontrun{
#' downloadCephia()
#' getRitaOptions()
#' lag_and_load <- function(lag, load) lag <= 1.5 & load > 1000
#' createRitaCephia(c("LAg-Sedia", "viral_load"), lag_and_load, subtype = "C")
#' }
#' @export
createRitaCephia <- function(assays, algorithm, subtype = NULL, ever_art = NULL, filepath = NULL) {
  require_function(algorithm, "algorithm", "function(lag) lag <= 1.5")
  visits <- call_compat(
    "compat_cephia",
    path = cephia_path(filepath), assays = assays, subtype = subtype, ever_treated = ever_art
  )
  # Visit by visit, so that the algorithm may use `if` and `&&`.
  results <- .mapply(algorithm, unname(columns_of(visits)[-(1:2)]), NULL)
  ri <- unlist(results, use.names = FALSE)
  if (any(lengths(results) != 1L) || is.character(ri) || !all(ri %in% c(0, 1, NA, NaN))) {
    abort("`algorithm` does not return one flag for one visit: make it return 1, 0 or NA.")
  }
  known <- !is.na(ri)
  if (!all(known)) {
    message("Left out ", sum(!known), " of ", length(ri), " visits, for which `algorithm` is NA.")
  }
  as_original_table(list(id = visits$id[known], ui = visits$ui[known], ri = ri[known]))
}

#' @rdname createRitaCephia
#' @export
getRitaOptions <- function(filepath = NULL) {
  counts <- as.data.frame(call_compat("compat_cephia_rows", path = cephia_path(filepath)))
  table <- as.matrix(counts[-1L])
  dimnames(table) <- list(assay = counts$assay, hiv_subtype = sub("^n_", "", colnames(table)))
  as.table(table)
}

cephia_path <- function(filepath) {
  if (is.null(filepath) && !file.exists(cached_cephia())) {
    abort(
      "recency does not hold the CEPHIA data: run downloadCephia() once, or give `filepath`, the ",
      "CSV file from https://doi.org/10.5281/zenodo.4900634."
    )
  }
  as_path(filepath %||% cached_cephia(), "filepath")
}

# The app runs R calls and offers those same calls as code, so the code gives what the page shows.
# What people type or upload is only ever a constant in a call.

# A call, and the upload whose name stands in it as the path, if any.
app_step <- function(call, upload = NULL) {
  list(call = call, upload = upload)
}

run_step <- function(step, variables = list()) {
  if (is.null(step$upload)) {
    return(eval(step$call, variables, topenv()))
  }
  step$call[[2L]] <- step$upload$datapath
  tryCatch(eval(step$call, topenv()), error = function(error) {
    message <- with_upload_name(conditionMessage(error), step$upload)
    if (inherits(error, "recency_error")) {
      abort(message)
    }
    abort("The file cannot be read. Save it again, or save it as CSV. The reader said: ", message)
  })
}

# The user has never seen the temporary path of an upload.
with_upload_name <- function(texts, upload) {
  regmatches(texts, gregexpr(upload$datapath, texts, fixed = TRUE)) <- upload$name
  texts
}

data_step <- function(upload) {
  if (is.null(upload)) {
    abort("Choose a file to upload.")
  }
  name <- upload$name
  call <- switch(tolower(tools::file_ext(name)),
    xls = ,
    # By default readxl guesses a type from 1,000 rows, and drops the later values that differ.
    xlsx = bquote(readxl::read_excel(.(name), guess_max = 1048576)),
    dta = bquote(haven::read_dta(.(name))),
    sav = bquote(haven::read_sav(.(name))),
    call("read_survey", name)
  )
  if (is.call(call[[1L]])) {
    require_packages(as.character(call[[1L]][[2L]]), "This kind of file")
  }
  app_step(call, upload)
}

assay_step <- function(settings, prefix) {
  value <- function(name) settings[[paste0(prefix, name)]]
  switch(value("assay"),
    lag = app_step(call("lag_avidity")),
    summaries = app_step(call(
      "define_assay",
      mdri_days = as.double(value("mdri_days")), mdri_se_days = as.double(value("mdri_se_days")),
      frr = per_hundred(value("frr")), frr_se = per_hundred(value("frr_se")),
      cutoff_years = as.double(value("cutoff_years"))
    )),
    file = {
      upload <- value("assay_file") %||% abort("Choose the file of the assay.")
      app_step(call("read_assay", upload$name), upload)
    }
  )
}

# Rounded as deparse() rounds, so that the code holds the very number that was used.
per_hundred <- function(value) {
  if (is.na(value)) NA_real_ else as.double(sprintf("%.15g", value / 100))
}

# The steps after the data, each named by the variable that it makes.
analysis_steps <- function(settings) {
  method <- settings$method
  # Given no assay, the historical method takes the 130 days of earlier reports for LAg-Avidity.
  has_assay <- !(method == "historical" && settings$assay == "lag")
  is_rita <- method %in% c("rita2", "rita3")
  arguments <- c(
    list(quote(data), method = method, assay = if (has_assay) quote(assay)),
    design_settings(settings),
    list(by = unique(unlist(lapply(settings[paste0("by_", 1:3)], filled), use.names = FALSE))),
    column_settings(settings),
    list(
      diagnosis_source = if (is_rita) settings$diagnosis_source,
      treatment_mean_days = if (method == "rita2") filled(settings$treatment_mean_days),
      interval = settings$interval,
      level = per_hundred(settings$level)
    )
  )
  without_nulls(list(
    assay = if (has_assay) assay_step(settings, ""),
    result = app_step(as.call(c(quote(estimate_incidence), without_nulls(arguments))))
  ))
}

design_settings <- function(settings) {
  if (settings$variance == "clusters") {
    given <- lapply(settings[c("weights", "strata", "clusters")], filled)
    return(c(given, single_cluster = if (!is.null(given$strata)) settings$single_cluster))
  }
  type <- settings$replicate_type
  rscales <- strsplit(trimws(settings$rscales), "[, ]+")[[1L]]
  list(
    weights = filled(settings$weights),
    replicates = filled(trimws(settings$replicates)) %||%
      abort("Give the names of the replicate weights, such as rep*."),
    replicate_type = filled(type),
    rho = if (type == "fay") filled(settings$rho),
    scale = if (type == "other") filled(settings$scale),
    rscales = if (type == "jkn" && length(rscales) > 0L) utils::type.convert(rscales, as.is = TRUE)
  )
}

column_settings <- function(settings) {
  variables <- Filter(function(variable) settings$method %in% variable$methods, app_variables())
  chosen <- function(prefix, names) {
    unlist(lapply(stats::setNames(nm = names), function(name) {
      filled(settings[[paste0(prefix, name)]])
    }))
  }
  columns <- chosen("column_", names(variables))
  list(columns = columns, codes = if (settings$coded) chosen("codes_", names(columns)))
}

# NULL for an empty input. A whole number arrives as an integer, which would be written as 90L.
filled <- function(value) {
  if (length(value) == 0L || is.na(value) || !nzchar(value)) {
    NULL
  } else if (is.numeric(value)) {
    as.double(value)
  } else {
    value
  }
}

steps_code <- function(steps) {
  uploads <- any(vapply(steps, function(step) !is.null(step$upload), NA))
  c(
    paste0("# Written by recency ", utils::packageVersion("recency"), "."),
    if (uploads) "# Run it in the folder that holds your files.",
    "library(recency)",
    "",
    paste(names(steps), "<-", vapply(steps, function(step) call_code(step$call), "")),
    "print(result)"
  )
}

# deparse() leaves marks of writing direction as they are, and R's parser refuses them.
value_code <- function(value) {
  code <- deparse1(value)
  marks <- gregexpr("\\p{Cf}", code, perl = TRUE)
  regmatches(code, marks) <- lapply(regmatches(code, marks), function(found) {
    sprintf("\\U{%x}", vapply(found, utf8ToInt, 0L))
  })
  code
}

# A long call gets a line for each argument.
call_code <- function(call, indent = "") {
  parts <- as.list(call)
  inner <- paste0(indent, "  ")
  arguments <- vapply(parts[-1L], function(value) {
    is_mapping <- is.character(value) && !is.null(names(value))
    if (is_mapping) call_code(as.call(c(quote(c), value)), inner) else value_code(value)
  }, "")
  named <- nzchar(names(arguments))
  arguments[named] <- paste(names(arguments)[named], "=", arguments[named])
  start <- paste0(deparse1(parts[[1L]]), "(")
  if (sum(nchar(arguments, "bytes") + 2L) <= 60L) {
    paste0(start, paste(arguments, collapse = ", "), ")")
  } else {
    paste0(start, "\n", paste0(inner, arguments, collapse = ",\n"), "\n", indent, ")")
  }
}

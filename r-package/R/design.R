# Survey designs as R users hold them, turned into the columns and arguments that the core takes.

design_classes <- c("survey.design", "svyrep.design", "svyimputationList")

# A design object settles these.
design_arguments <- c(
  "weights", "strata", "clusters", "clusters_in_stratum", "replicates", "replicate_type", "scale",
  "rscales", "rho", "mse", "combined_weights"
)

# Returns the arguments with every part of the design as a column of `data`.
# An operation that gives no standard errors takes the weights only.
with_design_columns <- function(arguments, weights_only) {
  if (inherits(arguments[["data"]], design_classes)) {
    return(from_design(arguments, weights_only))
  }
  for (name in c("weights", "strata", "clusters")) {
    if (is_column_of_values(arguments[[name]], arguments$data)) {
      arguments <- add_design_column(arguments, name, arguments[[name]])
    }
  }
  replicates <- arguments[["replicates"]]
  if (is.matrix(replicates) || is.data.frame(replicates)) {
    arguments <- add_columns(arguments, "replicates", replicate_source(replicates, "replicates"))
  }
  arguments
}

is_column_of_values <- function(value, data) {
  is.atomic(value) && length(value) > 1L && !(is.character(value) && any(value %in% names(data)))
}

# The core records its call for reports, with the columns that were made up above. This puts back
# the design as the user gave it.
with_given_design <- function(result, given, sent) {
  call <- attr(result, "details")[["call"]]
  if (is.null(call) || identical(given, sent)) {
    return(result)
  }
  made <- Filter(function(name) !identical(given[[name]], sent[[name]]), names(call$values))
  call$values[made] <- NULL
  call$objects <- c(call$objects, intersect(made, names(given)))
  call$r_only <- TRUE
  attr(result, "details")$call <- call
  result
}

add_design_column <- function(arguments, name, values) {
  force(values)
  add_columns(arguments, name, column_source(paste0("(", name, ")"), function(position) values))
}

# Puts columns after those of `data`, copying nothing, and names them in an argument.
add_columns <- function(arguments, name, added) {
  data <- as_table(arguments[["data"]], "data")
  if (is.data.frame(data)) {
    data <- frame_source(data)
  }
  own <- length(data$names)
  arguments$data <- column_source(c(data$names, added$names), function(position) {
    if (position <= own) data$column(position) else added$column(position - own)
  })
  arguments[[name]] <- added$names
  arguments
}

# The columns are named by position, so that they clash with none of the data.
replicate_source <- function(replicates, name, rows = TRUE) {
  force(rows)
  if (inherits(replicates, "repweights_compressed")) {
    return(replicate_source(replicates$weights, name, replicates$index))
  }
  column <- if (is.data.frame(replicates)) {
    function(position) .subset2(replicates, position)
  } else if (is.matrix(replicates)) {
    function(position) as.vector(.subset(replicates, rows, position))
  } else {
    abort("`", name, "` is ", describe_type(replicates), ": give a data frame or a matrix.")
  }
  column_source(sprintf("%s[, %d]", name, seq_len(ncol(replicates))), column)
}

from_design <- function(arguments, weights_only) {
  design <- arguments$data
  repeated <- intersect(names(arguments), design_arguments)
  if (length(repeated) > 0L) {
    abort("`data` is a survey design, which settles `", repeated[[1L]], "`: leave that out.")
  }
  is_known <- inherits(design, c("survey.design2", "svyrep.design"))
  if (!is_known || !is.data.frame(design[["variables"]])) {
    abort(
      "`data` is a design of the class ", class(design)[[1L]], ", which recency cannot analyse: ",
      "give a one-phase design from svydesign() or svrepdesign() whose data are in memory."
    )
  }
  arguments$data <- design$variables
  has_replicates <- inherits(design, "svyrep.design")
  weights <- if (has_replicates) unlist(design$pweights, use.names = FALSE) else 1 / design$prob
  arguments <- add_design_column(arguments, "weights", as.vector(weights))
  if (weights_only) {
    arguments
  } else if (has_replicates) {
    from_replicate_design(arguments, design)
  } else {
    from_staged_design(arguments, design)
  }
}

# subset() drops rows, and remembers how many clusters each stratum had.
from_staged_design <- function(arguments, design) {
  if (!is.null(design$postStrata)) {
    abort(
      "`data` is a calibrated, raked or post-stratified design, whose variance recency cannot ",
      "linearize: convert the design with as.svrepdesign() first, and calibrate that."
    )
  }
  columns <- list(
    strata = if (isTRUE(design$has.strata)) design$strata[[1L]],
    clusters = design$cluster[[1L]],
    clusters_in_stratum = as.vector(design$fpc$sampsize[, 1L])
  )
  for (name in names(without_nulls(columns))) {
    arguments <- add_design_column(arguments, name, columns[[name]])
  }
  if (!is.null(design$fpc$popsize)) {
    attr(arguments, "notes") <- paste(
      "The design's finite population correction is not applied: clusters count as drawn with",
      "replacement, which errs on the safe side. as.svrepdesign() builds it into replicates."
    )
  }
  arguments
}

from_replicate_design <- function(arguments, design) {
  arguments <- add_columns(arguments, "replicates", replicate_source(design$repweights, "design"))
  # The coefficients are given in full, so the type only names the method.
  type <- tolower(sub("^(sub|mrb)bootstrap$", "bootstrap", design$type))
  is_named <- type %in% c("jk1", "jk2", "jkn", "brr", "fay", "bootstrap")
  arguments$replicate_type <- if (is_named) type else "other"
  arguments$scale <- as.vector(design$scale)
  arguments$rscales <- as.vector(design$rscales)
  arguments$mse <- isTRUE(design$mse)
  arguments$combined_weights <- isTRUE(design$combined.weights)
  if (is.null(arguments$degrees_of_freedom) && has_own_degrees(design, type)) {
    arguments$degrees_of_freedom <- as.vector(design$degf)
  }
  arguments
}

# A jackknife's usual degrees of freedom are left to the core, which counts them for each group.
has_own_degrees <- function(design, type) {
  usual <- switch(type,
    jk1 = ,
    jk2 = ncol(design$repweights) - 1,
    jkn = round(sum(design$scale * design$rscales)),
    0
  )
  isTRUE(design$degf >= 1 && design$degf != usual)
}

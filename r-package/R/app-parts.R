# Pieces of the page that both tabs use. Text only ever goes into tags, which escape it.

# Returns the value of `code`, or its error, so that a mistake never ends the session.
attempt <- function(code) {
  tryCatch(code, error = identity)
}

failed <- function(outcome) {
  inherits(outcome, "error")
}

error_box <- function(error) {
  shiny::div(class = "alert alert-danger", role = "alert", conditionMessage(error))
}

note_list <- function(notes) {
  if (length(notes) > 0L) shiny::tags$ul(lapply(notes, shiny::tags$li))
}

# The first `words` columns are labels, and the others numbers as text.
text_table <- function(table, words) {
  classes <- ifelse(seq_along(table) <= words, "word", "number")
  line <- function(tag, cells) {
    shiny::tags$tr(unname(Map(function(cell, class) tag(cell, class = class), cells, classes)))
  }
  shiny::tags$table(
    class = "table table-condensed",
    shiny::tags$thead(line(shiny::tags$th, names(table))),
    shiny::tags$tbody(lapply(seq_len(nrow(table)), function(row) {
      line(shiny::tags$td, vapply(table, `[[`, "", row))
    }))
  )
}

pair <- function(...) {
  shiny::div(class = "pair", ...)
}

menu_input <- function(id, label, choices) {
  shiny::selectInput(id, label, choices, selectize = FALSE)
}

number_input <- function(id, label, value = NA) {
  shiny::numericInput(id, label, value, step = "any")
}

# Shows inputs only while the input `id` has one of these values.
only_if <- function(id, values, ...) {
  choices <- paste0("'", values, "'", collapse = ", ")
  shiny::conditionalPanel(sprintf("[%s].includes(String(input.%s))", choices, id), ...)
}

# The inputs of an assay. Their ids start with `prefix`.
assay_ui <- function(prefix) {
  id <- function(name) paste0(prefix, name)
  shiny::tagList(
    menu_input(
      id("assay"), "Assay",
      c("LAg-Avidity" = "lag", "Known by its MDRI and FRR" = "summaries", "From a file" = "file")
    ),
    only_if(
      id("assay"), "summaries",
      pair(
        number_input(id("mdri_days"), "MDRI (days)", 130),
        number_input(id("mdri_se_days"), "Its standard error (days)", 6.12),
        number_input(id("frr"), "FRR (%)", 0),
        number_input(id("frr_se"), "Its standard error (%)", 0),
        number_input(id("cutoff_years"), "Cut-off (years)", 2)
      )
    ),
    only_if(
      id("assay"), "file",
      shiny::fileInput(id("assay_file"), "A file from write_assay()", accept = ".json")
    )
  )
}

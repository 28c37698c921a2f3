# What the tab that estimates incidence does.

estimate_server <- function(input, output, session) {
  shiny::observeEvent(input$survey_file, {
    shiny::updateRadioButtons(session, "origin", selected = "file")
  })
  survey <- shiny::reactive(attempt(shiny::withProgress(message = "Reading the survey", {
    is_file <- input$origin == "file"
    step <- if (is_file) data_step(input$survey_file) else app_step(call("example_survey"))
    list(step = step, data = run_step(step))
  })))
  output$survey <- shiny::renderUI(survey_summary(survey()))
  shiny::observe(offer_columns(session, if (!failed(survey())) names(survey()$data)))

  settings <- shiny::reactive({
    all <- shiny::reactiveValuesToList(input)
    all[sort(names(all)[!grepl("^(plan_|tab$|estimate$)", names(all))])]
  })
  latest <- shiny::reactiveVal()
  shiny::observeEvent(input$estimate, {
    outcome <- shiny::withProgress(attempt(analyse(survey(), settings())), message = "Estimating")
    latest(list(settings = settings(), outcome = outcome))
  })
  # A number must never stand beside settings that did not give it.
  outcome <- shiny::reactive(if (identical(latest()$settings, settings())) latest()$outcome)
  analysis <- shiny::reactive(shiny::req(if (!failed(outcome())) outcome()))

  output$estimates <- shiny::renderUI({
    if (is.null(outcome())) {
      shiny::helpText("Check the settings, then press Estimate.")
    } else if (failed(outcome())) {
      error_box(outcome())
    } else {
      estimates_view(outcome()$tables)
    }
  })
  output$plot <- shiny::renderPlot(
    plot(analysis()$result),
    height = function() min(8000, 130 + 34 * nrow(analysis()$result)),
    res = 96, alt = "Incidence with its interval, as in the table"
  )
  output$details <- shiny::renderUI(details_view(analysis()))
  serve_downloads(output, analysis)
}

survey_summary <- function(survey) {
  if (failed(survey)) {
    return(error_box(survey))
  }
  notes <- attr(survey$data, "notes")
  shiny::tagList(
    shiny::helpText(sprintf(
      "%s: %s rows, %d columns.",
      survey$step$upload$name %||% "The example",
      format(nrow(survey$data), big.mark = ","), ncol(survey$data)
    )),
    # Stata files have notes of their own.
    if (inherits(survey$data, "recency_table") && length(notes) > 0L) {
      note_list(with_upload_name(notes, survey$step$upload))
    }
  )
}

offer_columns <- function(session, names) {
  names <- unique(as.character(names[nzchar(names)]))
  guesses <- c(guess_columns(names), by_1 = "", by_2 = "", by_3 = "")
  for (id in names(guesses)) {
    shiny::updateSelectInput(
      session, id,
      choices = c("(none)" = "", stats::setNames(nm = names)), selected = guesses[[id]]
    )
  }
  replicates <- guess_replicates(names)
  use_replicates <- nzchar(replicates) && !nzchar(guesses$clusters)
  shiny::updateTextInput(session, "replicates", value = replicates)
  shiny::updateSelectInput(
    session, "variance",
    selected = if (use_replicates) "replicates" else "clusters"
  )
}

analyse <- function(survey, settings) {
  if (failed(survey)) {
    stop(survey)
  }
  steps <- analysis_steps(settings)
  variables <- list(data = survey$data)
  for (name in names(steps)) {
    variables[[name]] <- run_step(steps[[name]], variables)
  }
  list(
    result = variables$result,
    tables = call_core("estimate_tables", list(result = as_answer(variables$result))),
    code = paste(steps_code(c(list(data = survey$step), steps)), collapse = "\n")
  )
}

estimates_view <- function(tables) {
  shiny::tagList(
    text_table(as.data.frame(tables), attr(tables, "details")$label_columns),
    note_list(attr(tables, "notes"))
  )
}

details_view <- function(analysis) {
  details <- attr(analysis$tables, "details")
  shiny::tagList(
    shiny::h4("Counts at each step"),
    text_table(details$counts, details$label_columns),
    shiny::h4("Design"),
    shiny::p(attr(analysis$result, "details")$design),
    shiny::h4("R code"),
    shiny::pre(analysis$code)
  )
}

serve_downloads <- function(output, analysis) {
  output$downloads <- shiny::renderUI({
    analysis()
    shiny::tagList(
      shiny::downloadButton("csv", "Table (CSV)"),
      shiny::downloadButton("report", "Report (HTML)"),
      shiny::downloadButton("code", "R code")
    )
  })
  output$csv <- shiny::downloadHandler("incidence.csv", function(file) {
    table <- as.data.frame(analysis()$result)
    utils::write.csv(table, file, row.names = FALSE, na = "", fileEncoding = "UTF-8")
  })
  output$report <- shiny::downloadHandler("incidence.html", function(file) {
    write_report(analysis()$result, file, code = analysis()$code)
  })
  output$code <- shiny::downloadHandler("incidence.R", function(file) {
    writeLines(as_utf8(analysis()$code), file, useBytes = TRUE)
  })
}

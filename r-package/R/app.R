# The browser app. Its tabs are in app-estimate.R and app-plan.R.

upload_limit_bytes <- 2^30

#' Estimate incidence and plan a survey in the browser
#'
#' Starts an app for those who do not program. It takes the example survey or a CSV, Excel, Stata
#' or SPSS file of up to 1 GB, and gives the table, the plot, the report and the R code that repeats
#' the analysis. A second tab plans the size of a survey. It needs the packages shiny and ggplot2,
#' and readxl or haven for their files.
#'
#' The app listens on this computer's loopback address only, so the data stay here. It runs until
#' you interrupt R. `shiny_rita()` is the same function under the name that the rita package uses.
#'
#' @param port The port to listen on. The default is a free one.
#' @param launch_browser Whether to open the app in a browser.
#' @return Nothing, once the app has stopped.
#' @examples
#' if (interactive()) {
#'   run_app()
#' }
#' @export
run_app <- function(port = NULL, launch_browser = interactive()) {
  require_packages(c("shiny", "ggplot2"), "The app")
  if (!is.null(port) && !(is.numeric(port) && length(port) == 1L && port %in% 1:65535)) {
    abort("`port` is not a port: give a whole number from 1 to 65535, or leave it out.")
  }
  # A missing Java is better reported here than in the page.
  runtime_info()
  before <- options(shiny.maxRequestSize = upload_limit_bytes)
  on.exit(options(before))
  shiny::runApp(
    shiny::shinyApp(app_ui(), app_server),
    port = port, launch.browser = launch_browser, host = "127.0.0.1"
  )
  invisible()
}

#' @rdname run_app
#' @export
shiny_rita <- run_app

app_ui <- function() {
  shiny::navbarPage(
    "recency",
    shiny::tabPanel("Estimate incidence", estimate_ui(), value = "estimate"),
    shiny::tabPanel("Plan a survey", plan_ui(), value = "plan"),
    header = shiny::tags$head(shiny::tags$style(shiny::HTML(app_style))),
    id = "tab", lang = "en"
  )
}

app_server <- function(input, output, session) {
  estimate_server(input, output, session)
  plan_server(input, output)
}

app_style <- "
  .well h4 { margin-top: 22px; font-weight: bold; }
  .well h4:first-child { margin-top: 0; }
  .well .form-group { margin-bottom: 8px; }
  .well label { font-weight: normal; margin-bottom: 2px; }
  .well .progress { margin-bottom: 4px; }
  .pair { display: grid; grid-template-columns: 1fr 1fr; column-gap: 10px; align-items: end; }
  .pair.columns > :first-child { grid-column: span 2; }
  .pair > * { min-width: 0; }
  .pair > .shiny-input-container { width: auto !important; }
  .results { position: sticky; top: 0; max-height: 100vh; overflow-y: auto; }
  .results > * { max-width: 900px; }
  .results .btn { margin: 0 6px 12px 0; }
  .results .shiny-html-output { overflow-x: auto; }
  .word { white-space: pre-wrap; }
  .number { text-align: right; }
  td.number { white-space: nowrap; }
"

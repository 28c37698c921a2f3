# The layout of the tab that estimates incidence.

estimate_ui <- function() {
  heading <- shiny::h4
  shiny::sidebarLayout(
    shiny::sidebarPanel(
      heading("1. Survey"),
      shiny::radioButtons(
        "origin", NULL, c("The example (synthetic)" = "example", "My file" = "file"),
        inline = TRUE
      ),
      shiny::fileInput("survey_file", "CSV, Excel, Stata or SPSS, with a row for each person"),
      shiny::uiOutput("survey"),
      heading("2. Method and assay"),
      method_ui(),
      assay_ui(""),
      heading("3. Columns"),
      columns_ui(),
      heading("4. Design"),
      design_ui(),
      heading("5. Groups and intervals"),
      pair(
        menu_input("by_1", "Group by", NULL),
        menu_input("by_2", "and by", NULL),
        menu_input("by_3", "and by", NULL)
      ),
      pair(
        menu_input(
          "interval", "Interval", c("Score (advised)" = "score", Wald = "wald", Log = "log")
        ),
        number_input("level", "Confidence level (%)", 95)
      )
    ),
    shiny::mainPanel(
      class = "results",
      shiny::div(
        shiny::actionButton("estimate", "Estimate", class = "btn-primary"),
        shiny::uiOutput("downloads", container = shiny::span)
      ),
      shiny::uiOutput("estimates"),
      shiny::plotOutput("plot", height = "auto"),
      shiny::uiOutput("details")
    )
  )
}

method_ui <- function() {
  shiny::tagList(
    menu_input("method", "Method", app_methods),
    only_if(
      "method", c("rita2", "rita3"),
      menu_input("diagnosis_source", "Time to diagnosis, from the last tests of", c(
        "the undiagnosed (as published)" = "undiagnosed",
        "the undiagnosed, by their mean" = "undiagnosed_mean",
        "the undiagnosed, by their median" = "undiagnosed_median",
        "HIV-negative people" = "negative"
      ))
    ),
    only_if(
      "method", "rita2",
      number_input("treatment_mean_days", "Mean time from diagnosis to treatment (days)")
    )
  )
}

columns_ui <- function() {
  variables <- app_variables()
  shiny::tagList(
    shiny::helpText("These are guesses from the names: check them. Yes is 1, TRUE or \"yes\"."),
    pair(class = "columns", unname(Map(function(name, variable) {
      only_if(
        "method", variable$methods,
        menu_input(paste0("column_", name), variable$label, NULL),
        only_if("coded", "true", shiny::textInput(paste0("codes_", name), "Its codes"))
      )
    }, names(variables), variables))),
    shiny::checkboxInput("coded", "Some columns have codes, such as 1:yes,2:no,99:NA")
  )
}

design_ui <- function() {
  shiny::tagList(
    pair(
      menu_input("weights", "Weights", NULL),
      menu_input(
        "variance", "Variance from",
        c("Strata and clusters" = "clusters", "Replicate weights" = "replicates")
      )
    ),
    only_if(
      "variance", "clusters",
      pair(menu_input("strata", "Strata", NULL), menu_input("clusters", "Clusters", NULL)),
      menu_input("single_cluster", "A stratum with a single cluster", c(
        "is a mistake" = "fail",
        "is measured against the overall mean" = "adjust",
        "adds no variance" = "certainty"
      ))
    ),
    only_if(
      "variance", "replicates",
      pair(
        shiny::textInput("replicates", "Their names", placeholder = "rep*"),
        menu_input("replicate_type", "Their type", c(
          "(choose)" = "", JK1 = "jk1", JK2 = "jk2", JKn = "jkn", BRR = "brr", Fay = "fay",
          Bootstrap = "bootstrap", Other = "other"
        ))
      ),
      only_if("replicate_type", "fay", number_input("rho", "Fay's factor (rho)")),
      only_if("replicate_type", "other", number_input("scale", "Coefficient (scale)")),
      only_if(
        "replicate_type", "jkn",
        shiny::textInput("rscales", "Coefficient of each replicate (rscales), with commas between")
      )
    )
  )
}

# Returns the options of a new Java: ours where the user has chosen nothing, then the user's.
java_options <- function() {
  chosen <- c(r_java_parameters(), split_options(Sys.getenv("RECENCY_JAVA_OPTIONS")))
  # Java reads these variables by itself.
  in_force <- c(chosen, Sys.getenv(c("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS")))
  unless_chosen <- function(pattern, options) {
    if (!any(grepl(pattern, in_force))) options
  }
  c(
    # The quickest collector to start, and it has no threads at work when R forks.
    unless_chosen("-XX:\\+Use\\w+GC", "-XX:+UseSerialGC"),
    # A heap that starts small reuses its pages, into which columns are copied ten times as fast.
    unless_chosen("-Xm[nsx]|RAM|HeapSize|NewSize", c("-Xms96m", "-XX:MaxRAMPercentage=50")),
    # Java takes this for the size of R's own stack, and fails when called from deeper, as in Shiny.
    unless_chosen("-Xss|ThreadStackSize", "-Xss8m"),
    "-XX:-UsePerfData",
    chosen
  )
}

# rJava sets the option to a heap of 512 MB as it loads, which is no choice of the user's.
r_java_parameters <- function() {
  parameters <- as.character(getOption("java.parameters"))
  if (!isNamespaceLoaded("rJava") || !identical(parameters, "-Xmx512m")) parameters
}

# Options are separated by spaces; quotes keep a space inside one.
split_options <- function(text) {
  words <- regmatches(text, gregexpr("(\"[^\"]*\"|'[^']*'|\\S)+", text, perl = TRUE))[[1L]]
  gsub("\"([^\"]*)\"|'([^']*)'", "\\1\\2", words)
}

# The main job: Rscript estimate.R SURVEY prints the estimate as JSON.
library(recency)

survey <- read.csv(commandArgs(trailingOnly = TRUE))
invisible(write_assay(lag_avidity(), "essai \u00e9.json"))
result <- estimate_incidence(
  survey,
  method = "rita3", assay = read_assay("essai \u00e9.json"),
  weights = "weight", replicates = "rep*", replicate_type = "jk2"
)
cat(jsonlite::toJSON(as.data.frame(result), digits = NA))

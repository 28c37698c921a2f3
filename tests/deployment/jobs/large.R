# The main job on 63 copies of the survey, with each replicate 12 times and 10 that change nothing.
library(recency)

small <- read.csv(commandArgs(trailingOnly = TRUE))
replicates <- grep("^rep", names(small), value = TRUE)
survey <- lapply(small[setdiff(names(small), replicates)], rep, 63L)
survey[paste0("rep", 1:250)] <- lapply(small[c(rep(replicates, 12L), rep("weight", 10L))], rep, 63L)
result <- estimate_incidence(
  list2DF(survey),
  method = "rita3", weights = "weight", replicates = "rep*", replicate_type = "jk2", mse = TRUE
)
cat(jsonlite::toJSON(as.data.frame(result), digits = NA))

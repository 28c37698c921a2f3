# Writes data/assay_data.rda from the example survey. Run it in the package's folder, with recency
# installed.

survey <- as.data.frame(recency::example_survey())
survey <- survey[!is.na(survey$hiv), ]
# Scripts index by these flags, so negatives get FALSE where they have NA.
is_true <- function(flags) flags %in% 1

clusters <- unique(survey$cluster)
replicates <- lapply(clusters, function(dropped) {
  survey$weight * (survey$cluster != dropped) * length(clusters) / (length(clusters) - 1)
})
names(replicates) <- sprintf("btwt%03d", seq_along(clusters))

assay_data <- data.frame(
  recent = survey$recent == 1,
  hiv = survey$hiv == 1,
  undiagnosed = is_true(survey$undiagnosed),
  elite_cntr = is_true(survey$low_viral),
  tslt = as.double(survey$days_since_test),
  ever_hiv_test = survey$ever_tested == 1,
  weights = as.double(survey$weight),
  low_viral = is_true(survey$low_viral),
  treated = is_true(survey$treated),
  replicates
)
dir.create("data", showWarnings = FALSE)
save(assay_data, file = file.path("data", "assay_data.rda"), compress = "xz")

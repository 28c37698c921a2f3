# How the warm time from R grows with rows, replicates and groups.
timing <- new.env()
sys.source("tests/benchmarks/timing.R", timing)

sizes <- data.frame(
  rows = c(25000L, 250000L, 25000L, 25000L, 25000L, 25000L),
  replicates = c(250L, 250L, 2500L, 250L, 250L, 250L),
  groups = c(1L, 1L, 1L, 5L, 50L, 500L)
)
timings <- t(mapply(function(rows, replicates, groups) {
  survey <- timing$large_survey(rows, replicates, groups)
  c(
    replicated_ms = 1000 * timing$time_warm(function() {
      timing$rita3_with_replicates(survey, by = "group")
    }),
    linearized_ms = 1000 * timing$time_warm(function() {
      recency::estimate_incidence(
        survey, "rita3",
        weights = "weight", strata = "stratum", clusters = "cluster", by = "group"
      )
    }, warm_up = 1.5, measured = 1.5)
  )
}, sizes$rows, sizes$replicates, sizes$groups))
print(cbind(sizes, round(timings, 1)), row.names = FALSE)

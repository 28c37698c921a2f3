# Lints the R package with its tests and tools, and every other R script.
options(lintr.linter_file = normalizePath("r-package/.lintr"))
scripts <- list.files(
  c("docs", "examples", "tests", "tools", "r-package/tools"), "[.]R$",
  recursive = TRUE, full.names = TRUE
)
lints <- c(
  lintr::lint_package("r-package"),
  unlist(lapply(c(scripts, "r-package/bootstrap.R"), lintr::lint), recursive = FALSE)
)
for (lint in lints) print(lint)
if (length(lints) > 0L) quit(status = 1L)
cat("No lints in R\n")

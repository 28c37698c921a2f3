# Puts an up-to-date jar of the Java core in inst/java. Run it in the package's folder.
#
# R CMD build works on a copy of this folder alone. The links in tools/core bring the core's
# sources into that copy. A source tarball has the jar and no sources, so nothing is built there.

bundled_jar <- file.path("inst", "java", "recency-bundle.jar")

give_up <- function(...) {
  stop(..., call. = FALSE)
}

find_core <- function() {
  folders <- file.path(c("..", file.path("tools", "core")), "java-core")
  folders[file.exists(file.path(folders, "pom.xml"))][1L]
}

is_stale <- function(jar, core) {
  sources <- c(
    file.path(c(core, dirname(core)), "pom.xml"),
    list.files(
      file.path(core, "src", "main"),
      recursive = TRUE, full.names = TRUE, include.dirs = TRUE
    )
  )
  !file.exists(jar) || max(file.mtime(sources)) > file.mtime(jar)
}

run_maven <- function(core) {
  maven <- Sys.which(c("mvn", "mvn.cmd"))
  if (!any(nzchar(maven))) {
    give_up(
      "Building recency from a checkout needs Maven and a JDK, 17 or newer: ",
      "install them, or install recency's source tarball, which needs neither."
    )
  }
  message("Building the Java core with Maven")
  # R puts its own Java's libraries on this path, which breaks Maven under any other Java.
  Sys.unsetenv("LD_LIBRARY_PATH")
  pom <- shQuote(file.path(core, "pom.xml"))
  arguments <- c("-B", "-q", "-f", pom, "-Dmaven.test.skip=true", "package")
  if (system2(maven[nzchar(maven)][[1L]], arguments) != 0L) {
    give_up("Maven could not build the Java core: see above, and check for JDK 17 or newer.")
  }
}

bundle_jar <- function(core) {
  jar <- file.path(core, "target", basename(bundled_jar))
  if (is_stale(jar, core)) {
    unlink(bundled_jar)
    run_maven(core)
  }
  dir.create(dirname(bundled_jar), recursive = TRUE, showWarnings = FALSE)
  if (!file.copy(jar, bundled_jar, overwrite = TRUE)) {
    give_up("Could not copy ", jar, " to ", bundled_jar, ": check that the folder is writable.")
  }
}

core <- find_core()
if (!is.na(core)) {
  bundle_jar(core)
} else if (!file.exists(bundled_jar)) {
  give_up(
    "This copy of recency has neither its jar nor the Java sources: ",
    "run R CMD INSTALL r-package in a whole checkout, or give remotes build = FALSE."
  )
}

# Starting or joining the Java that runs inside this process.

bridge_class <- "org/recency/bridge/Bridge"
oldest_java <- 17L

# Returns this process's way to the core, a list of functions: exchange(bytes), is_open() and,
# unless the core is in another process, supply(job, numbers).
open_channel <- function() {
  if (!identical(runtime$channel_pid, Sys.getpid()) || !runtime$channel$is_open()) {
    # An inherited worker's pipes are the parent's: keep R's garbage collector from closing them.
    runtime$inherited <- c(runtime$inherited, list(runtime$channel))
    runtime$channel <- if (jvm_is_running() && is_forked()) start_worker() else start_jvm()
    runtime$channel_pid <- Sys.getpid()
  }
  runtime$channel
}

jvm_is_running <- function() {
  isNamespaceLoaded("rJava") && isTRUE(rJava::.jniInitialized)
}

# The process id cannot tell when the package was first loaded after the fork, but parallel can.
is_forked <- function() {
  (!is.null(runtime$loaded_pid) && runtime$loaded_pid != Sys.getpid()) ||
    (isNamespaceLoaded("parallel") && isTRUE(asNamespace("parallel")[["isChild"]]()))
}

start_jvm <- function() {
  if (!jvm_is_running()) {
    initialise_jvm(java_options())
  }
  require_java_version(java_property("java.specification.version"))
  runtime$java_home <- java_property("java.home")
  rJava::.jaddClassPath(core_jar())
  list(
    exchange = function(bytes) call_bridge("[B", "exchange", bytes),
    supply = function(job, numbers) call_bridge("Z", "supply", job, numbers),
    is_open = function() TRUE
  )
}

initialise_jvm <- function(options) {
  force(options)
  tryCatch(loadNamespace("rJava"), error = function(error) {
    abort(
      "recency needs Java ", oldest_java, " or newer, and R found none: ", java_remedy(), ".",
      kind = "java"
    )
  })
  tryCatch(rJava::.jinit(parameters = options), error = function(error) {
    abort(
      "Java did not start with the options ", paste(options, collapse = " "),
      ": check options(java.parameters) and RECENCY_JAVA_OPTIONS, and restart R.",
      kind = "java"
    )
  })
}

require_java_version <- function(version) {
  # Java 8 calls itself 1.8.
  major <- as.integer(sub("\\D.*", "", sub("^1\\.", "", version)))
  if (major < oldest_java) {
    abort(
      "recency needs Java ", oldest_java, " or newer, and R is using Java ", major, ": ",
      java_remedy(), ".",
      kind = "java"
    )
  }
}

java_remedy <- function() {
  paste0(
    "install one (from adoptium.net, for instance), ",
    if (.Platform$OS.type == "windows") "set JAVA_HOME to it" else "run `R CMD javareconf`",
    " and restart R"
  )
}

java_property <- function(name) {
  rJava::.jcall("java/lang/System", "S", "getProperty", name)
}

# The bridge returns its errors as data, so what is caught here happened on the way in or out.
call_bridge <- function(returns, method, ...) {
  withCallingHandlers(
    rJava::.jcall(bridge_class, returns, method, ...),
    error = function(error) abort_crossing(conditionMessage(error))
  )
}

abort_crossing <- function(reason) {
  rJava::.jcheck(silent = TRUE)
  if (grepl("OutOfMemory|Unable to create|new.*Array", reason)) {
    abort(
      "Java ran out of memory as it took the data: set the environment variable ",
      "RECENCY_JAVA_OPTIONS to a larger heap, such as -Xmx4g, and restart R.",
      kind = "memory"
    )
  }
  abort("R could not call recency's Java core (", reason, "): reinstall recency.", kind = "java")
}

core_jar <- function() {
  jar <- runtime$jar %||% system.file("java", "recency-bundle.jar", package = "recency")
  if (!file.exists(jar)) {
    abort("recency was installed without its jar: install it again.", kind = "java")
  }
  # In the C locale Java cannot open a path with other letters than ASCII.
  if (!l10n_info()[["UTF-8"]] && any(charToRaw(jar) > 127L)) {
    runtime$jar <- tempfile("recency", fileext = ".jar")
    file.copy(jar, runtime$jar)
    jar <- runtime$jar
  }
  jar
}

package org.recency.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jep.Interpreter;
import jep.MainInterpreter;
import jep.PyConfig;
import jep.SharedInterpreter;

/** CPython, through JEP. The interpreter is a shared one, because numpy works in no other. */
final class JepEngine implements Engine {
  private static Path loadedPython;

  private final Interpreter interpreter;

  JepEngine(Path python) {
    load(python);
    interpreter = new SharedInterpreter();
    interpreter.set("sources", Engine.sources());
    interpreter.exec(START);
  }

  @Override
  public String ask(String request) {
    return (String) interpreter.invoke("session", request);
  }

  @Override
  public void close() {
    interpreter.close();
  }

  /** Loads the libraries by their paths, so that no environment variable has to be set. */
  private static synchronized void load(Path python) {
    if (loadedPython != null) {
      if (!loadedPython.equals(python)) {
        throw new PythonException(
            "This JVM has loaded " + loadedPython + ", and cannot load " + python + " as well.");
      }
      return;
    }
    List<String> paths = locate(python);
    try {
      paths.subList(1, paths.size()).forEach(System::load);
    } catch (UnsatisfiedLinkError e) {
      throw new PythonException(
          "JEP cannot load " + python + " (" + e.getMessage() + "): reinstall jep for it.", e);
    }
    MainInterpreter.setJepLibraryPath(paths.get(paths.size() - 1));
    MainInterpreter.setInitParams(PyConfig.python().setProgramName(paths.get(0)));
    loadedPython = python;
  }

  /** Returns the program's whole path, then the libraries to load, of which JEP's is the last. */
  private static List<String> locate(Path python) {
    String code = "import sys; sys.path.insert(0, sys.argv[1]); import recency_jep_paths";
    try {
      Process process =
          new ProcessBuilder(python.toString(), "-X", "utf8", "-c", code, Engine.sources())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new PythonException(output);
      }
      return output.lines().toList();
    } catch (IOException e) {
      throw new PythonException(python + " does not run: name a Python that has jep.", e);
    }
  }
}

package org.recency.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.recency.bridge.Failure;

/** The entry point of the command line. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs one command, and exits with 0, with 2 for bad input, or with 1 for any other failure. */
  public static void main(String[] arguments) {
    PrintWriter err = new PrintWriter(writer(FileDescriptor.err), true);
    System.exit(run(List.of(arguments), new Terminal(System.in, writer(FileDescriptor.out), err)));
  }

  static int run(List<String> arguments, Terminal terminal) {
    try {
      Commands.run(arguments, terminal);
      terminal.out().flush();
      return SUCCESS;
    } catch (IOException e) {
      // A reader such as `head` may leave early, which needs no comment.
      if (!"Broken pipe".equals(e.getMessage())) {
        terminal.err().println("Error: The result could not be written: " + e.getMessage() + ".");
      }
      return FAILURE;
    } catch (RuntimeException | Error thrown) {
      Failure failure = Failure.of(thrown);
      terminal.err().println("Error: " + failure.message());
      return failure.kind().equals("input") ? BAD_INPUT : FAILURE;
    }
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }
}

package org.recency.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  /** Five people with a result: by weight, 1 of 4 positives is recent, and 16 are negative. */
  static final String SURVEY =
      """
      hiv,recent,weight,area
      1,1,1,north
      1,0,1,north
      1,0,2,south
      0,,6,north
      0,,10,south
      """;

  static final String ESTIMATE = "estimate --mdri-days 182.625 --weights weight";

  /** The share recent over the negatives and half a year. */
  static final double INCIDENCE = 1 / (16 * 0.5);

  /** Runs the words of a command, followed by arguments that may hold spaces. */
  static Run of(String command, Object... more) {
    return withInput("", command, more);
  }

  static Run withInput(String input, String command, Object... more) {
    return withInput(input.getBytes(UTF_8), command, more);
  }

  static Run withInput(byte[] input, String command, Object... more) {
    List<String> words =
        Stream.concat(Arrays.stream(command.split(" ")), Arrays.stream(more).map(String::valueOf))
            .toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            words, new Terminal(new ByteArrayInputStream(input), out, new PrintWriter(err, true)));
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns the output of a run that must have succeeded. */
  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(result());
  }

  /** Requires a refusal of bad input: exit 2, no result, and one line that says these things. */
  void refuses(String... parts) {
    assertThat(err).startsWith("Error: ").contains(parts).hasLineCount(1);
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(Main.BAD_INPUT);
  }
}

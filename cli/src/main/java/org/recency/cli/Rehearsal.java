package org.recency.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Runs the usual commands, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private static final String SURVEY =
      """
      hiv,recent,undiagnosed,low_viral,days_since_test,ever_tested,sex,weight,rep1,rep2,bt_status,hivstatusfinal,gender,age,btwt0,btwt001,btwt002
      1,1,1,0,400,1,male,1.5,1,2,1,1,1,20,1,1,2
      1,0,1,0,900,1,male,2.5,3,2,1,1,1,20,2,3,2
      1,0,0,1,NA,0,male,1.5,2,1,2,1,1,20,.,.,.
      0,NA,NA,NA,200,1,male,9.5,9,10,1,2,1,20,9,9,10
      """;
  private static final List<String> COMMANDS =
      List.of(
          "estimate - --method rita3 --weights weight --replicates rep* --replicate-type bootstrap --format json",
          "estimate - --method adjusted --mdri-days 130 --weights weight --by sex",
          "estimate - --preset phia --by sex,age_band --where age=15-49",
          "counts --n 5000 --n-positive 1000 --n-recent 70 --mdri-days 200 --format csv",
          "estimate --help");

  private Rehearsal() {}

  /** Runs the commands and discards their output. */
  public static void main(String[] arguments) {
    COMMANDS.forEach(Rehearsal::run);
  }

  static boolean succeeds() {
    return COMMANDS.stream().mapToInt(Rehearsal::run).sum() == Main.SUCCESS;
  }

  private static int run(String command) {
    Writer nowhere = Writer.nullWriter();
    return Main.run(
        List.of(command.split(" ")),
        new Terminal(
            new ByteArrayInputStream(SURVEY.getBytes(UTF_8)), nowhere, new PrintWriter(nowhere)));
  }
}

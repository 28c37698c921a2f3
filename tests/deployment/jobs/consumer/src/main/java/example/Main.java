package example;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.recency.estimate.IncidenceAnalysis;
import org.recency.estimate.IncidenceEstimate;
import org.recency.estimate.Method;
import org.recency.survey.Design;
import org.recency.survey.ReplicateType;
import org.recency.survey.Replicates;
import org.recency.table.CsvFile;

/** Estimates incidence from a survey file, and prints it as JSON. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Replicates replicates = Replicates.of(ReplicateType.JK2, "rep*");
    IncidenceAnalysis analysis =
        IncidenceAnalysis.of(Method.RITA3)
            .design(Design.weighted("weight").withReplicates(replicates));

    // Threads may share an analysis, and all must get the same row.
    List<String> rows =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(i -> json(analysis.run(CsvFile.open(Path.of(arguments[0]))).get(0)))
            .distinct()
            .toList();
    System.out.println(rows);
  }

  private static String json(IncidenceEstimate estimate) {
    return "{\"incidence\": %s, \"std_error_sampling\": %s}"
        .formatted(estimate.incidence(), estimate.stdErrorSampling());
  }
}

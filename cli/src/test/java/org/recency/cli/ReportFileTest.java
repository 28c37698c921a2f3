package org.recency.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
  @TempDir Path folder;

  @Test
  void theReportComesBesideTheTableAndQuotesItsCommand() throws IOException {
    Path survey = Files.writeString(folder.resolve("Ann's $survey.csv"), Run.SURVEY);
    Path report = folder.resolve("report.html");
    assertThat(Run.of(Run.ESTIMATE, survey, "--report", report).result()).contains("12.5");
    assertThat(Files.readString(report))
        .contains(">12.50</td>", "recency estimate \\\n  --mdri-days 182.625 \\\n")
        .contains("--weights weight '" + folder + "/Ann'\\''s $survey.csv'");
  }

  @Test
  void theReportReplacesNoInput() throws IOException {
    Path survey = Files.writeString(folder.resolve("survey.csv"), Run.SURVEY);
    Run.of(Run.ESTIMATE, survey, "--report", survey).refuses("--report", "also uses");
    assertThat(survey).hasContent(Run.SURVEY);
  }

  @Test
  void onlyEstimatesHaveAReport() {
    assertThat(Run.of("counts --help").result()).contains("--report");
    Run.of("info --report", folder.resolve("report.html")).refuses("--report");
  }
}

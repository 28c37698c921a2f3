package org.recency.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.recency.InputException;
import org.recency.Require;
import org.recency.Resources;
import org.recency.assay.Assay;
import org.recency.assay.AssayFiles;
import org.recency.estimate.IncidenceEstimates;
import org.recency.estimate.Provenance;
import org.recency.table.AtomicFiles;
import org.recency.table.Table;
import org.recency.table.TableBuilder;

/**
 * One self-contained HTML page on some estimates. It has no script, loads nothing, and holds no
 * record of any one person. The same estimates give the same bytes.
 *
 * <pre>{@code
 * Report.of(estimates).title("Incidence by sex").write(Path.of("report.html"));
 * }</pre>
 */
public final class Report {
  /** The title of a report that is given none. */
  public static final String TITLE = "HIV incidence";

  /** The name under which a report offers its assay for download. */
  public static final String ASSAY_FILE = "assay.json";

  /** How the notes on omitted rows begin, in the estimators and in the preparation of a survey. */
  private static final String LEFT_OUT = "Left out";

  private final IncidenceEstimates estimates;
  private final Provenance provenance;
  private final EstimateTables tables;
  private final MethodText method;
  private final Set<String> notes;
  private final Map<String, String> code = new LinkedHashMap<>();
  private String title = TITLE;
  private boolean newInfections;
  private Optional<Table> steps = Optional.empty();

  private Report(IncidenceEstimates estimates) {
    this.estimates = estimates;
    provenance = estimates.provenance();
    tables = new EstimateTables(estimates);
    method = MethodText.of(provenance.method());
    notes = new LinkedHashSet<>(estimates.notes());
  }

  /**
   * Starts a report.
   *
   * @throws InputException if there is no estimate
   */
  public static Report of(IncidenceEstimates estimates) {
    if (estimates.size() == 0) {
      throw new InputException("The result has no rows to report. Give it with at least one.");
    }
    return new Report(estimates);
  }

  /** Sets the page's heading. */
  public Report title(String text) {
    title = text;
    return this;
  }

  /** Adds sentences on the whole analysis. Those that the report has already are not repeated. */
  public Report notes(List<String> sentences) {
    notes.addAll(sentences);
    return this;
  }

  /**
   * Adds the steps of the recency algorithm: the columns {@code step}, {@code n}, {@code n_yes},
   * {@code n_no} and {@code n_unknown}.
   */
  public Report steps(Table counts) {
    steps = Optional.of(counts);
    return this;
  }

  /**
   * Adds the annual risk and the new infections a year. The weights must add up to the population.
   */
  public Report withNewInfections() {
    newInfections = true;
    return this;
  }

  /** Adds code that repeats the analysis, under a heading such as "Java". */
  public Report code(String heading, String text) {
    code.put(heading, text);
    return this;
  }

  /** Writes the page whole or not at all. */
  public void write(Path path) {
    AtomicFiles.write(path, toHtml());
  }

  /** Returns the page. */
  public String toHtml() {
    Html html = new Html().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
    head(html);
    html.open("body").element("h1", title);
    html.element("p", method.name() + " · " + provenance.assay().name(), "class", "subtitle");
    results(html);
    counts(html);
    leftOut(html);
    assay(html);
    designAndMethod(html);
    references(html);
    reproduction(html);
    return html.close("body").close("html").toString();
  }

  private void head(Html html) {
    String policy = "default-src 'none'; style-src 'unsafe-inline'";
    html.open("head")
        .open("meta", "charset", "utf-8")
        .open("meta", "http-equiv", "Content-Security-Policy", "content", policy)
        .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .element("title", title)
        .open("style")
        .trusted(Resources.text(Report.class, "report.css"))
        .close("style")
        .close("head");
  }

  private void results(Html html) {
    html.element("h2", "Estimates").table(tables.results(), tables.labelColumns());
    html.element(
        "p",
        "The interval and the standard error are per 100 person-years. The assay's properties are those in force for each group, after any screening or prior tests.",
        "class",
        "legend");
    Chart chart =
        IntervalCharts.incidence(
            new Rows(estimates.toTable()), estimates.groups().names(), provenance.level());
    html.open("figure");
    new IntervalSvg(chart).writeTo(html);
    html.element("figcaption", chart.caption(), "class", "legend").close("figure");
    if (newInfections) {
      html.element("h3", "New infections").table(tables.newInfections(), tables.labelColumns());
    }
    List<String> all = new ArrayList<>(tables.rowNotes());
    notes.stream().filter(note -> !note.startsWith(LEFT_OUT)).forEach(all::add);
    if (!all.isEmpty()) {
      html.element("h2", "Notes").list("ul", all);
    }
  }

  private void counts(Html html) {
    html.element("h2", "Counts at each step").table(tables.counts(), tables.labelColumns());
    html.element("p", "People, unweighted.", "class", "legend");
    steps.ifPresent(
        counts -> {
          TableBuilder<Integer> table =
              new TableBuilder<>(IntStream.range(0, counts.rows()).boxed().toList())
                  .text("Step", row -> counts.column("step").text(row));
          for (String[] column :
              new String[][] {
                {"n", "People"}, {"n_yes", "Yes"}, {"n_no", "No"}, {"n_unknown", "Unknown"}
              }) {
            table.text(column[1], row -> Formats.count(counts.column(column[0]).numbers()[row]));
          }
          html.element("h3", "The recency algorithm").table(table.build(), 1);
          html.element(
              "p",
              "The prepared survey as a whole. Each step is among those who passed the one before.",
              "class",
              "legend");
        });
  }

  private void leftOut(Html html) {
    html.element("h2", "What was left out");
    List<String> sentences = notes.stream().filter(note -> note.startsWith(LEFT_OUT)).toList();
    if (sentences.isEmpty()) {
      html.element("p", "No row of the data was left out.");
    } else {
      html.list("ul", sentences);
    }
  }

  private void assay(Html html) {
    Assay assay = provenance.assay();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", assay.name());
    facts.put(
        "Mean duration of recent infection (MDRI)",
        withError(
            Formats.significant(assay.mdriDays(), 5) + " days",
            assay.mdriSeDays(),
            Formats.significant(assay.mdriSeDays(), 4)));
    facts.put(
        "False-recent rate (FRR)",
        withError(Formats.percent(assay.frr()), assay.frrSe(), Formats.percent(assay.frrSe())));
    facts.put("Cut-off", Formats.years(assay.cutoffYears()));
    assay
        .study()
        .map(study -> new Rows(study.fit()))
        .ifPresent(
            fit ->
                facts.put(
                    "Calibration",
                    Formats.count(fit.numbers("n_samples")[0])
                        + " samples of "
                        + Formats.count(fit.numbers("n_people")[0])
                        + " people; model and link: "
                        + fit.label(List.of("model", "link"), 0)));
    html.element("h2", "Assay").open("dl");
    facts.forEach((name, value) -> html.element("dt", name).element("dd", value));
    html.close("dl");
    assay
        .study()
        .filter(study -> !study.notes().isEmpty())
        .ifPresent(s -> html.list("ul", s.notes()));
  }

  private static String withError(String value, double error, String shownError) {
    return value + (error == 0 ? " (taken as exact)" : " (standard error " + shownError + ")");
  }

  private void designAndMethod(Html html) {
    html.element("h2", "Design").element("p", provenance.design());
    html.element(
        "p",
        "The intervals are "
            + Formats.percent(provenance.level())
            + " confidence intervals of the kind \""
            + Require.choiceName(provenance.interval())
            + "\". They and the standard errors count the sampling error and the stated errors of the assay, and no bias from an assumption that fails.");
    html.element("h2", "Method and assumptions");
    html.element("p", method.name() + ". " + method.summary() + " It assumes:");
    html.list("ol", method.assumptions());
  }

  private void references(Html html) {
    Set<String> references = new LinkedHashSet<>(method.references());
    if (provenance.assay().curve().stream()
        .anyMatch(curve -> curve.toFields().text("type").equals("lag_avidity"))) {
      references.addAll(List.of(MethodText.FELLOWS, MethodText.DUONG));
    }
    html.element("h2", "References").list("ul", List.copyOf(references));
  }

  private void reproduction(Html html) {
    byte[] json = AssayFiles.toJson(provenance.assay()).getBytes(StandardCharsets.UTF_8);
    String link = "data:application/json;base64," + Base64.getEncoder().encodeToString(json);
    html.element("h2", "To reproduce").open("p");
    html.text(
        "Made by recency " + Resources.version() + ". This page holds the assay in full, as ");
    html.open("a", "download", ASSAY_FILE, "href", link)
        .text(ASSAY_FILE)
        .trusted("</a>.")
        .close("p");
    code.forEach((heading, text) -> html.element("h3", heading).element("pre", text));
  }
}

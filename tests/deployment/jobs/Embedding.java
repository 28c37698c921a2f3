import java.nio.file.Path;
import java.util.Arrays;
import org.recency.hosts.PythonException;
import org.recency.hosts.PythonHost;
import org.recency.table.Column;
import org.recency.table.Table;

/** A Java program that runs Python: with JEP if it is given a Python, and else with GraalPy. */
final class Embedding {
  public static void main(String[] arguments) {
    try (PythonHost python =
        arguments.length > 0 ? PythonHost.jep(Path.of(arguments[0])) : PythonHost.graalPy()) {
      python.put(
          "given",
          Table.of(
              Column.ofText("area", "\u5317", null), Column.ofNumbers("days", 0.1, Double.NaN)));
      python.run("import recency\nassay = recency.define_assay(given['days'][0] * 1300)");
      System.out.println(python.table("assay").column("mdri_days").numbers()[0]);

      python.run("back = {name: given[name][::-1] for name in given}");
      Table back = python.table("back");
      System.out.println(Arrays.toString(back.column("days").numbers()));
      System.out.println(back.column("area").text(0) + " " + back.column("area").text(1));

      printFailure(() -> python.run("recency.define_assay(-1)"));
      printFailure(() -> python.table("absent"));
      printFailure(() -> python.run("raise SystemExit(3)"));
      python.run("print('still open')");
    } catch (PythonException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void printFailure(Runnable action) {
    try {
      action.run();
    } catch (PythonException e) {
      System.out.println(e.getMessage().substring(e.getMessage().lastIndexOf('\n') + 1));
    }
  }
}

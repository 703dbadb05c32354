package org.nmtsp.cli.command;

import com.google.common.base.Joiner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nmtsp.ablation.Ablation;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.Report;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.option.ExtensionOptions;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code nmtsp ablate}. */
@Command(
    name = "ablate",
    description =
        "Runs the grid of trials that a spec describes, and reports on it. A second run does only"
            + " what is missing.",
    footerHeading = "%nExample:%n",
    footer = "  nmtsp ablate examples/ablation.yaml --out results")
public final class AblateCommand implements Callable<Integer> {
  private static final String SPARK = "spark";

  private final Terminal terminal;

  @Parameters(
      paramLabel = "SPEC",
      description = "A YAML file; docs/reference/ablations.md lists its keys.")
  private Path spec = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Holds the store, report.html and the CSV files. --dry-run and --repeat need none.")
  private @Nullable Path out;

  @Option(names = "--dry-run", description = "Print the grid, and run nothing.")
  private boolean dryRun;

  @Option(
      names = "--repeat",
      paramLabel = "KEY",
      description = "Print the solve command that repeats the row of results.csv with this key.")
  private @Nullable String repeat;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, counted from 1.")
  private String shard = "1/1";

  @Option(
      names = "--merge",
      paramLabel = "DIR",
      arity = "1..*",
      description = "First take in the stores of these directories.")
  private List<Path> merge = new ArrayList<>();

  @Option(names = "--retry-failed", description = "Run the trials that failed again.")
  private boolean retryFailed;

  @Option(
      names = "--executor",
      paramLabel = "ID",
      description = "Where trials run: local (default), or a plugin's such as spark.")
  private String executor = "local";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The master for --executor spark, such as spark://host:7077 or local[4].")
  private @Nullable String master;

  @Mixin private ExtensionOptions options = new ExtensionOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();

  public AblateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (out == null && !dryRun && repeat == null) {
      throw new InputException("ablate needs --out DIR (see 'nmtsp ablate --help')");
    }
    Path folder = Objects.requireNonNullElseGet(out, () -> Path.of(UUID.randomUUID().toString()));
    Shard part = Shard.parse(shard);
    Ablation ablation = new Ablation(spec, plugins.paths(), folder);
    if (repeat != null) {
      terminal.out().println(ablation.solveCall(repeat));
      return 0;
    }
    Design design = ablation.design();
    design.notes().forEach(terminal::note);
    options.addTo(Settings.defaults()).options().keySet().stream()
        .filter(option -> !option.startsWith(executor + "."))
        .forEach(
            option ->
                terminal.note(
                    "--option "
                        + option
                        + " reaches only the executor, and no trial; list it under 'options' in the"
                        + " spec"));
    if (dryRun) {
      design
          .questions()
          .forEach(
              each ->
                  say(
                      "compare "
                          + each.configuration().label()
                          + " with "
                          + each.against().label()));
      print(ablation.cells(part));
      return 0;
    }
    Settings settings = executorSettings(ablation);
    ablation.merge(merge);
    if (retryFailed) {
      ablation.dropFailures();
    }
    long before = unfinished(ablation, part);
    Context context = Context.create().withMonitor(terminal);
    terminal.watch(context.budget());
    ablation.run(part, settings, context);

    List<TrialRow> rows = ablation.rows();
    Report.write(folder, design, rows).forEach(this::say);
    long cutShort =
        rows.stream()
            .flatMap(row -> row.outcome().stream())
            .filter(TrialRow.Outcome::cutShort)
            .count();
    long left = unfinished(ablation, part);
    terminal
        .out()
        .println(
            Terminal.printable(
                "Ran "
                    + (before - left)
                    + " trials. "
                    + rows.size()
                    + " of "
                    + ablation.cells(Shard.WHOLE).size()
                    + " are finished, and "
                    + rows.stream().filter(row -> row.outcome().isEmpty()).count()
                    + " of those failed. "
                    + (cutShort == 0 ? "" : "The time limit cut " + cutShort + " short. ")
                    + "See "
                    + folder.resolve("report.html")));

    return left == 0
        ? 0
        : terminal.fail(1, left + " trials did not run; the same command goes on from here");
  }

  private void say(String line) {
    terminal.out().println(Terminal.printable(line));
  }

  private Settings executorSettings(Ablation ablation) {
    if (executor.equals(SPARK) && !ablation.hasExecutor(SPARK)) {
      throw new InputException(
          "the executor 'spark' is a plugin; 'mvn -q -Dlauncher -Pspark package' in nmtsp's"
              + " checkout builds it, and ./nmtsp or --plugin loads it");
    }
    Settings settings = Settings.defaults().with(Kind.EXECUTOR, executor);
    if (master != null) {
      if (!executor.equals(SPARK)) {
        throw new InputException("--master needs --executor spark");
      }
      settings = settings.withOption("spark.master", master);
    }
    return options.addTo(settings);
  }

  private static long unfinished(Ablation ablation, Shard part) {
    return ablation.cells(part).stream().filter(cell -> !cell.finished()).count();
  }

  private static String text(Map<String, String> axes) {
    return Joiner.on(' ').withKeyValueSeparator('=').join(axes);
  }

  private void print(List<Ablation.Cell> cells) {
    for (Ablation.Cell cell : cells) {
      terminal
          .out()
          .println(
              Terminal.printable(
                  cell.instance()
                      + "  "
                      + text(cell.axes())
                      + " seed="
                      + cell.seed()
                      + (cell.finished() ? "  (finished)" : "")));
    }
    terminal
        .out()
        .println(
            cells.size()
                + " trials, "
                + cells.stream().filter(cell -> !cell.finished()).count()
                + " to run");
  }
}

package org.nmtsp.cli.command;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.json.ResultJson;
import org.nmtsp.cli.json.TraceJson;
import org.nmtsp.cli.option.AlgorithmOptions;
import org.nmtsp.cli.option.ExtensionOptions;
import org.nmtsp.cli.option.InitialOption;
import org.nmtsp.cli.option.InputOptions;
import org.nmtsp.cli.option.PageOption;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.option.ResultFile;
import org.nmtsp.cli.option.RouteOptions;
import org.nmtsp.cli.option.RunOptions;
import org.nmtsp.cli.option.TraceOptions;
import org.nmtsp.cli.page.ResultPage;
import org.nmtsp.cli.text.ResultText;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code nmtsp solve}. */
@Command(
    name = "solve",
    description = "Finds a tour, with a lower bound and the guarantee that the run proved.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  nmtsp solve examples/campus-40.tsp",
      "  nmtsp solve examples/roads.csv --weight km --time-limit 10 -o tour.csv",
      "  nmtsp solve examples/campus-40.tsp --algorithm alg2 --search exhaustive --json"
    })
public final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private InputOptions input = new InputOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "MORE",
      description = "Further files, each with the same flags and a time limit of its own.")
  private List<Path> more = new ArrayList<>();

  @Mixin private AlgorithmOptions algorithm = new AlgorithmOptions();
  @Mixin private RouteOptions route = new RouteOptions();
  @Mixin private InitialOption initial = new InitialOption();
  @Mixin private TraceOptions trace = new TraceOptions();
  @Mixin private PageOption page = new PageOption();
  @Mixin private RunOptions run = new RunOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private ExtensionOptions options = new ExtensionOptions();

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      description =
          "Stop once the tour is proved to be within this fraction of the optimum, such as 0.01 for"
              + " 1%%.")
  private BigDecimal gap = BigDecimal.ZERO;

  @Option(
      names = "--json",
      description = "Print the result as JSON; for several files, a line each.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Also write the result to a .json, .tour or .csv file, or for places in degrees .geojson"
              + " or .gpx. May be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Also run an exact search, and write its proof of the lower bound for 'nmtsp verify"
              + " --proof'. A name that ends in .gz is zipped.")
  private @Nullable Path proof;

  public SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * The command for {@code solve FILE [--time-limit SECONDS] [--json]}, and for nothing else.
   * Setting up the parser takes longer than solving a small table.
   */
  public static Optional<SolveCommand> ofPlainCall(Terminal terminal, String... args) {
    if (args.length < 2 || !args[0].equals("solve") || !args[1].matches("[\\w./][ -~]*")) {
      return Optional.empty();
    }
    Matcher flags =
        Pattern.compile("(\0--json)?(?:\0--time-limit[\0=](\\d+(?:\\.\\d+)?))?(\0--json)?")
            .matcher(
                Arrays.stream(args).skip(2).map(word -> "\0" + word).collect(Collectors.joining()));
    if (!flags.matches() || (flags.group(1) != null && flags.group(3) != null)) {
      return Optional.empty();
    }
    SolveCommand command = new SolveCommand(terminal);
    command.input = InputOptions.of(Path.of(args[1]));
    command.run = RunOptions.of(flags.group(2) == null ? null : new BigDecimal(flags.group(2)));
    command.json = flags.group(1) != null || flags.group(3) != null;
    return Optional.of(command);
  }

  @Override
  public Integer call() {
    if (more.isEmpty()) {
      solve();
      return 0;
    }
    if (!outputs.isEmpty()
        || proof != null
        || page.isWanted()
        || trace.output() != null
        || !trace.inputs().isEmpty()
        || !initial.files().isEmpty()) {
      throw new InputException(
          "--output, --proof, --html, --trace, --guess-from and --initial are for one file, but"
              + " there are "
              + (1 + more.size()));
    }
    int code = 0;
    for (Path file : Lists.asList(input.file(), more.toArray(Path[]::new))) {
      if (terminal.isInterrupted()) {
        return terminal.fail(130, "the files from " + file + " on were not solved");
      }
      input.turnTo(file);
      try {
        solve();
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        code = Math.max(code, terminal.fail(e));
        terminal.note(file + " has no result");
      }
      terminal.restartClock();
    }
    return code;
  }

  private String text(Instance instance, Result result) {
    if (more.isEmpty()) {
      return json
          ? Json.text(ResultJson.of(instance, input.hints(), result))
          : ResultText.of(instance, result);
    }
    if (!json) {
      return Terminal.printable("== " + input.file())
          + "\n"
          + ResultText.of(instance, result)
          + "\n";
    }
    Map<String, Object> fields = Json.object("file", input.file().toString());
    fields.putAll(ResultJson.of(instance, input.hints(), result));
    return Json.line(fields);
  }

  private void solve() {
    Context context = run.context(terminal);
    List<ResultFile> files = outputs.stream().map(ResultFile::new).toList();
    Optional<Path> proofFile = Optional.ofNullable(proof);
    Settings settings =
        options.addTo(algorithm.settings()).withProof(proofFile.isPresent()).withGap(gap);
    page.outputs()
        .addAll("--output", outputs)
        .add("--proof", proof)
        .add("--trace", trace.output())
        .spare(trace::inputs)
        .spare(input::files)
        .spare(initial::files, "--output")
        .spare(() -> plugins.files(settings));
    Nmtsp nmtsp = plugins.load(terminal);
    Instance instance = input.read(nmtsp, settings, context, terminal);
    files.forEach(file -> file.check(instance));
    terminal.watch(context.budget());
    Settings routed =
        trace.addTo(
            settings.withRoute(route.route(instance, terminal)),
            page.isWanted(),
            instance,
            terminal);
    Result result =
        nmtsp.solve(
            instance,
            initial.read(instance, terminal).map(routed::withInitial).orElse(routed),
            context);
    // Standard output comes first: if the file cannot be written, the result is still not lost.
    Outputs.writeEach(
        () -> {
          terminal.out().print(text(instance, result));
          terminal.out().flush();
        },
        () ->
            Outputs.writeEach(
                files.stream()
                    .<Runnable>map(file -> () -> file.write(instance, input.hints(), result))
                    .toArray(Runnable[]::new)),
        () ->
            proofFile.ifPresent(
                target -> AtomicFile.write(target, result.proof().orElseThrow()::writeTo)),
        () -> trace.write(() -> Json.text(TraceJson.of(instance, result))),
        () -> page.write(() -> ResultPage.of(instance, result)));
  }
}

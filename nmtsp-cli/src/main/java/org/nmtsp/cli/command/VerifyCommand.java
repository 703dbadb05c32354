package org.nmtsp.cli.command;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.cli.json.ClaimsFile;
import org.nmtsp.cli.option.ExtensionOptions;
import org.nmtsp.cli.option.InitialOption;
import org.nmtsp.cli.option.InputOptions;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.option.RouteOptions;
import org.nmtsp.cli.text.ResultText;
import org.nmtsp.cli.text.Rows;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code nmtsp verify}. */
@Command(
    name = "verify",
    description =
        "Checks a result's tour, weight and lower bound from the instance alone, or weighs a TSPLIB"
            + " tour. Exits with 1 if a claim is false.")
public final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private ExtensionOptions options = new ExtensionOptions();

  @Mixin private RouteOptions route = new RouteOptions();
  @Mixin private InitialOption initial = new InitialOption();

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description =
          "The JSON of 'nmtsp solve', or a file of tours: TSPLIB, Concorde, linkern or a plain"
              + " list.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print the verdict as JSON.")
  private boolean json;

  @Option(names = "--strict", description = "Exit with 1 also if a claim stays unchecked.")
  private boolean strict;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Check this file of 'nmtsp solve --proof', and never solve the instance again.")
  private @Nullable Path proof;

  public VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Nmtsp nmtsp = plugins.load(terminal);
    Source source = Sources.of(file);
    Optional<Source> proofFile = Optional.ofNullable(proof).map(Sources::of);
    Optional<ClaimsFile> result = ClaimsFile.of(source);
    Settings settings = options.addTo(Settings.defaults());
    Instance read =
        input.read(
            nmtsp,
            settings,
            Context.create().withMonitor(terminal),
            terminal,
            result.map(ClaimsFile::hints));
    Instance instance = result.map(stated -> stated.asSolved(read)).orElse(read);
    Route shape = Route.TOUR;
    Verdict verdict;
    try {
      shape = route.route(instance, result.map(ClaimsFile::route).orElse(Route.TOUR));
      announce(result, instance, shape);
      Function<Claims, Verdict> verifier = verifier(nmtsp, instance, shape, proofFile);
      verdict =
          result.isEmpty()
              ? TourVerdicts.of(source, instance, shape, verifier, terminal)
              : verifier
                  .apply(result.get().claims(instance))
                  .and(result.get().verifyRest(nmtsp, instance, shape, settings));
    } catch (ClaimsFile.Impossible e) {
      verdict = Verdict.ofFault(String.valueOf(e.getMessage()));
    }
    List<String> told = result.map(stated -> stated.descriptive(nmtsp)).orElse(List.of());
    terminal.out().print(json ? asJson(verdict, shape, told) : asText(verdict, shape, told));
    return verdict.valid() && (!strict || verdict.unchecked().isEmpty()) ? 0 : 1;
  }

  private Function<Claims, Verdict> verifier(
      Nmtsp nmtsp, Instance instance, Route shape, Optional<Source> proofFile) {
    Optional<Tour> start = initial.read(instance, terminal);
    return stated -> {
      Claims claims = start.map(stated::noWorseThan).orElse(stated);
      return proofFile
          .map(shown -> nmtsp.verify(instance, shape, claims, shown))
          .orElseGet(() -> nmtsp.verify(instance, shape, claims));
    };
  }

  private void announce(Optional<ClaimsFile> result, Instance instance, Route shape) {
    List<String> terms =
        Stream.concat(
                input.hints().entrySet().stream()
                    .map(hint -> "--" + hint.getKey() + " " + hint.getValue()),
                flags(shape, instance))
            .toList();
    if (!terms.isEmpty()) {
      terminal.note("checking under " + String.join(" ", terms));
    }
    result
        .filter(stated -> stated.renames(instance))
        .ifPresent(
            stated ->
                terminal.note(
                    stated.name()
                        + ": its labels are not the instance's, so only its numbers are checked"));
  }

  private static Stream<String> flags(Route route, Instance instance) {
    // A label wins over a number in these flags, so only a label that repeats is given by number.
    IntFunction<String> place =
        v ->
            Collections.frequency(instance.labels(), instance.label(v)) == 1
                ? instance.label(v)
                : String.valueOf(v + 1);
    return Streams.concat(
        route.open() ? Stream.of("--open") : Stream.of(),
        route.start().stream().mapToObj(v -> "--start " + place.apply(v)),
        route.end().stream().mapToObj(v -> "--end " + place.apply(v)),
        route.required().stream()
            .map(edge -> "--require " + place.apply(edge.from()) + "," + place.apply(edge.to())),
        route.maximize() ? Stream.of("--maximize") : Stream.of());
  }

  private static String asJson(Verdict verdict, Route route, List<String> descriptive) {
    Map<String, Object> json = Json.document();
    json.put("valid", verdict.valid());
    json.put("weight", verdict.weight());
    json.put("lowerBound", verdict.bound().filter(any -> !route.maximize()));
    json.put("upperBound", verdict.bound().filter(any -> route.maximize()));
    json.put("checked", verdict.checked());
    json.put("unchecked", verdict.unchecked());
    json.put("faults", verdict.faults());
    json.put("descriptive", descriptive);
    return Json.text(json);
  }

  private static String asText(Verdict verdict, Route route, List<String> descriptive) {
    Rows rows = new Rows();
    int open = verdict.unchecked().size();
    rows.add(
        "Verdict", !verdict.valid() ? "INVALID" : open == 0 ? "valid" : "valid as far as checked");
    verdict.weight().ifPresent(weight -> rows.add("Weight", weight.toPlainString()));
    verdict
        .bound()
        .ifPresent(bound -> rows.add(ResultText.boundName(route), bound.toPlainString()));
    rows.addAll("False", verdict.faults());
    rows.addAll("Checked", verdict.checked());
    if (!descriptive.isEmpty()) {
      rows.add("Unverifiable", "what it tells of the run: " + String.join(", ", descriptive));
    }
    rows.addAll("Not checked", verdict.unchecked());
    if (open > 0) {
      rows.add(
          "Incomplete",
          (open == 1 ? "1 claim was" : open + " claims were") + " not checked, and may be false");
    }
    return rows.toString();
  }
}

package org.nmtsp.cli.command;

import java.math.BigDecimal;
import java.util.concurrent.Callable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.json.AnalysisJson;
import org.nmtsp.cli.option.ExtensionOptions;
import org.nmtsp.cli.option.InputOptions;
import org.nmtsp.cli.option.PageOption;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.option.RunOptions;
import org.nmtsp.cli.page.AnalysisPage;
import org.nmtsp.cli.text.AnalysisText;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Analysis;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code nmtsp analyze}. */
@Command(name = "analyze", description = "Measures how far an instance is from metric.")
public final class AnalyzeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PageOption page = new PageOption();
  @Mixin private RunOptions run = new RunOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private ExtensionOptions options = new ExtensionOptions();

  @Option(names = "--json", description = "Print the analysis as JSON.")
  private boolean json;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "Count only violations above this size.")
  private BigDecimal tolerance = BigDecimal.ZERO;

  public AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Context context = run.context(terminal);
    Settings settings = options.addTo(Settings.defaults().withTolerance(tolerance));
    page.outputs().spare(input::files).spare(() -> plugins.files(settings));
    Nmtsp nmtsp = plugins.load(terminal);
    Instance instance = input.read(nmtsp, settings, context, terminal);
    terminal.watch(context.budget());
    Analysis analysis = nmtsp.analyze(instance, settings, context);
    terminal
        .out()
        .print(
            json
                ? Json.text(AnalysisJson.of(instance, analysis))
                : AnalysisText.rows(instance, analysis).toString());
    terminal.out().flush();
    page.write(() -> AnalysisPage.of(instance, analysis));
    return 0;
  }
}

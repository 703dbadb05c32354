package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.nmtsp.cli.command.AblateCommand;
import org.nmtsp.cli.command.AnalyzeCommand;
import org.nmtsp.cli.command.DrawCommand;
import org.nmtsp.cli.command.GenerateCommand;
import org.nmtsp.cli.command.PluginsCommand;
import org.nmtsp.cli.command.SolveCommand;
import org.nmtsp.cli.command.VerifyCommand;
import org.nmtsp.cli.command.WorstCommand;
import org.nmtsp.cli.option.FlagGroups;
import org.nmtsp.cli.serve.ServeCommand;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Nmtsp;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the command line. */
@Command(
    name = "nmtsp",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description =
        "Solves the travelling salesman problem on graphs that break the triangle inequality, and"
            + " proves how good the tour is.",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:a failed verification, a refuted ratio in worst, or no tour",
      "2:bad usage or input, or a faulty plugin",
      "3:past a stated limit",
      "130:Ctrl-C, before there was a result"
    })
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // Plain reflection starts faster than generated classes, and needs no sun.misc.Unsafe.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out), writer(FileDescriptor.err), Terminal.errorIsInteractive());
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    // Results go through the terminal, so whatever a plugin prints can join the notes.
    System.setOut(System.err);
    new Interrupt(terminal, exit).install();
    exit.complete(run(terminal, args));
    System.exit(exit.join());
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
  }

  /**
   * If the arguments begin with a command, only that one is set up: each takes time to reflect on.
   */
  static CommandLine commands(Terminal terminal, String... args) {
    Map<String, Object> commands =
        ImmutableMap.of(
            "solve",
            new SolveCommand(terminal),
            "analyze",
            new AnalyzeCommand(terminal),
            "verify",
            new VerifyCommand(terminal),
            "ablate",
            new AblateCommand(terminal),
            "worst",
            new WorstCommand(terminal),
            "generate",
            new GenerateCommand(terminal),
            "draw",
            new DrawCommand(terminal),
            "plugins",
            new PluginsCommand(terminal),
            "serve",
            new ServeCommand(terminal, Main::run));
    CommandLine line = new CommandLine(new Main());
    (args.length > 0 && commands.containsKey(args[0])
            ? Maps.filterKeys(commands, args[0]::equals)
            : commands)
        .forEach(line::addSubcommand);
    line.getHelpSectionMap().put(SECTION_KEY_OPTION_LIST, FlagGroups::render);
    return line.setHelpSectionMap(line.getHelpSectionMap())
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(BigDecimal.class, Main::decimal)
        .setParameterExceptionHandler(
            (e, given) ->
                terminal.fail(
                    2,
                    e.getMessage()
                        + " (see '"
                        + e.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help')"))
        .setExecutionExceptionHandler((e, command, parsed) -> terminal.fail(e));
  }

  static int run(Terminal terminal, String... args) {
    int code;
    try {
      Optional<SolveCommand> plain = SolveCommand.ofPlainCall(terminal, args);
      code = plain.isPresent() ? plain.get().call() : commands(terminal, args).execute(args);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      code = terminal.fail(e);
    }
    terminal.err().flush();
    return terminal.out().checkError() && code == 0
        ? terminal.fail(2, "cannot write to standard output")
        : code;
  }

  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number");
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"nmtsp " + Nmtsp.version()};
    }
  }
}

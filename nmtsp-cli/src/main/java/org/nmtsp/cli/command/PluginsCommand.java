package org.nmtsp.cli.command;

import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.plugin.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code nmtsp plugins}. */
@Command(
    name = "plugins",
    description =
        "Lists the algorithms, oracles, parameters, readers and generators that can be used.")
public final class PluginsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private PluginOptions plugins = new PluginOptions();

  @CommandLine.Option(names = "--json", description = "Print the list as JSON.")
  private boolean json;

  public PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Catalog catalog = plugins.load(terminal).catalog();
    if (json) {
      terminal.out().print(Json.text(catalog.all().stream().map(PluginsCommand::asJson).toList()));
    } else {
      print(catalog);
    }
    return 0;
  }

  private static Map<String, Object> asJson(Catalog.Entry entry) {
    Map<String, Object> json = Json.object("kind", entry.slot(), "id", entry.id());
    json.put("description", entry.description());
    json.put("options", entry.settings().stream().map(PluginsCommand::asJson).toList());
    return json;
  }

  private static Map<String, Object> asJson(Definition.Setting option) {
    return Json.object(
        "key", option.key(), "default", option.defaultValue(), "description", option.description());
  }

  private void print(Catalog catalog) {
    PrintWriter out = terminal.out();
    for (String kind : catalog.slots()) {
      out.println(kind);
      for (Catalog.Entry entry : catalog.inSlot(kind)) {
        out.printf("  %-19s %s%n", entry.id(), Terminal.printable(entry.description()));
        for (Definition.Setting option : entry.settings()) {
          out.println(
              Terminal.printable(
                  "      --option "
                      + entry.id()
                      + "."
                      + option.key()
                      + "="
                      + option.defaultValue()
                      + "  "
                      + option.description()));
        }
      }
    }
  }
}

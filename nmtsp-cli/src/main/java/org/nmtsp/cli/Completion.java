package org.nmtsp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nmtsp.cli.text.Terminal;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to a file. The build of the archive runs it. */
final class Completion {
  private Completion() {}

  public static void main(String[] args) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Files.writeString(
        Path.of(args[0]),
        AutoComplete.bash("nmtsp", Main.commands(new Terminal(nowhere, nowhere, false))));
  }
}

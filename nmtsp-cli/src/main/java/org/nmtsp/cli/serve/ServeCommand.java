package org.nmtsp.cli.serve;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code nmtsp serve}. */
@Command(
    name = "serve",
    description =
        "Runs the commands that arrive as lines of JSON on standard input, until that closes.")
public final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final ToIntBiFunction<Terminal, String[]> commands;

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description = "An empty directory for the caller's files, which is removed at the end.")
  private @Nullable Path scratch;

  public ServeCommand(Terminal terminal, ToIntBiFunction<Terminal, String[]> commands) {
    this.terminal = terminal;
    this.commands = commands;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Optional<Path> folder = Optional.ofNullable(scratch);
    if (folder.isPresent() && !Arrays.equals(folder.get().toFile().list(), new String[0])) {
      throw new InputException(folder.get() + ": --scratch needs an empty directory");
    }
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(InputStream.nullInputStream());
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                  folder.ifPresent(this::remove);
                }));
    new Server(terminal.out(), commands).serve(in);
    return 0;
  }

  private void remove(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      if (Files.exists(folder)) {
        terminal.note("could not remove " + folder);
      }
    }
  }
}

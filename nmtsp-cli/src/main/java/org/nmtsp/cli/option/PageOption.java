package org.nmtsp.cli.option;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Outputs;
import picocli.CommandLine.Option;

/** The {@code --html} flag. */
public final class PageOption {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a page with pictures, which works offline.")
  private @Nullable Path file;

  /** The outputs of a command, so far this one. */
  public Outputs outputs() {
    return new Outputs().add("--html", file);
  }

  public boolean isWanted() {
    return file != null;
  }

  public void write(Supplier<String> page) {
    if (file != null) {
      AtomicFile.write(file, out -> out.write(page.get()));
    }
  }
}

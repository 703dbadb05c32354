package org.nmtsp.cli.option;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.io.AtomicFile;
import picocli.CommandLine.Option;

/** The {@code --html} flag. */
public final class PageOption {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      order = 62,
      description = "Also write a page with pictures, which works offline.")
  private @Nullable Path file;

  /** Fails before the run, so that no result is lost to a typo. */
  public void check() {
    if (file != null) {
      AtomicFile.checkWritable(file);
    }
  }

  public void write(Supplier<String> page) {
    if (file != null) {
      AtomicFile.write(file, out -> out.write(page.get()));
    }
  }
}

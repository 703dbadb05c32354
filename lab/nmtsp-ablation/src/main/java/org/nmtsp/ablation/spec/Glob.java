package org.nmtsp.ablation.spec;

import com.google.common.base.CharMatcher;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a path or a glob in a spec names. */
final class Glob {
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

  private Glob() {}

  static boolean isPattern(Yaml path, Path folder) {
    return GLOB.matcher(path.text()).find() && !new File(folder.toFile(), path.text()).exists();
  }

  static List<Path> expand(Yaml pattern, Path folder) {
    String text = pattern.text();
    Matcher special = GLOB.matcher(text);
    try {
      if (!special.find() || !isPattern(pattern, folder)) {
        return List.of(folder.resolve(text));
      }
      int cut = text.lastIndexOf('/', special.start()) + 1;
      Path base = folder.resolve(text.substring(0, cut));
      String glob = text.substring(cut);
      PathMatcher matcher =
          base.getFileSystem()
              .getPathMatcher("glob:" + glob.replace("**/", glob.contains("{") ? "**/" : "{**/,}"));
      try (Stream<Path> walk =
          Files.walk(
              base,
              glob.contains("**") ? Integer.MAX_VALUE : CharMatcher.is('/').countIn(glob) + 1,
              FileVisitOption.FOLLOW_LINKS)) {
        List<Path> files =
            walk.filter(path -> Files.isRegularFile(path) && matcher.matches(base.relativize(path)))
                .sorted()
                .toList();
        if (files.isEmpty()) {
          throw pattern.error("no file matches '" + text + "'");
        }
        return files;
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw pattern.error("no file matches '" + text + "': " + e);
    }
  }
}

package org.nmtsp.core.plugin;

import java.nio.file.Path;
import java.util.List;
import org.nmtsp.api.spi.Definition;

/** Loads a plugin that is a source file. The service loader finds it. */
public interface ScriptLoader {
  List<Definition> load(Path file);
}

package org.nmtsp.python;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.core.plugin.ScriptLoader;

/** Keeps one process for each plugin file, and replaces it if it ends or the file is edited. */
@AutoService(ScriptLoader.class)
public final class PythonFiles implements ScriptLoader {
  private static final Map<Path, PythonProcess> RUNNING = new HashMap<>();

  /** Called by the service loader. */
  public PythonFiles() {}

  @Override
  public List<Definition> load(Path file) {
    PythonProcess loaded = process(file, PythonProcess::isStale);
    return Declarations.of(loaded.extensions, () -> peer(file, loaded.version)).stream()
        .map(defined -> defined.withVersion(loaded.version))
        .toList();
  }

  /** Other code must not answer under the version that an ablation has recorded. */
  private static Peer peer(Path file, String version) {
    PythonProcess process = process(file, any -> false);
    if (!process.version.equals(version)) {
      throw new PluginException(file + ": has changed since the run began");
    }
    return process.peer;
  }

  private static synchronized PythonProcess process(Path file, Predicate<PythonProcess> outdated) {
    PythonProcess known = RUNNING.get(file);
    if (known != null && !known.peer.isClosed() && !outdated.test(known)) {
      return known;
    }
    Optional.ofNullable(known).ifPresent(PythonProcess::kill);
    PythonProcess started = new PythonProcess(file);
    RUNNING.put(file, started);
    return started;
  }
}

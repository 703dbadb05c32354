package org.nmtsp.python;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.nmtsp.api.Budget;
import org.nmtsp.api.PluginException;

/** An interpreter that has loaded one file. It ends when its input closes, so with this JVM. */
final class PythonProcess {
  private static final String INTERPRETER = "NMTSP_PYTHON";
  private static final Duration LOADING = Duration.ofMinutes(5);
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  /** The package comes from this jar, so both sides are of one release. */
  private static final String START =
"""
import sys
sys.path[:] = [sys.argv[1]] + [folder for folder in sys.path if folder]
if sys.version_info < (3, 10): sys.exit("nmtsp: this Python is older than 3.10")
from nmtsp._host import main
main(sys.argv[2])
""";

  final Peer peer;
  final JsonNode extensions;
  final String version;
  private final Process process;
  private final List<Path> files;

  PythonProcess(Path file) {
    String python = Objects.requireNonNullElse(System.getenv(INTERPRETER), "python3");
    String needs =
        "a plugin in Python needs Python 3.10 or later with NumPy, as '"
            + python
            + "' or in "
            + INTERPRETER;
    ProcessBuilder builder =
        new ProcessBuilder(python, "-c", START, packageHome(), file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("NMTSP_CLASS_PATH", System.getProperty("java.class.path"));
    // A file that calls nmtsp would be loaded again by that call, without end.
    builder.environment().remove("NMTSP_PLUGIN_PATH");
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new PluginException(file + ": " + needs + ": " + e.getMessage(), e);
    }
    peer = new Peer(this::send, this::kill);
    Thread listener = new Thread(() -> listen(needs), "nmtsp-python");
    listener.setDaemon(true);
    listener.start();
    try {
      JsonNode loaded = peer.ask("loading " + file, JSON.createObjectNode(), Budget.of(LOADING));
      extensions = loaded.path("extensions");
      files = Streams.stream(loaded.path("files")).map(name -> Path.of(name.asText())).toList();
      version = hash();
      if (extensions.isEmpty()) {
        throw new PluginException(
            file + ": holds no plugin: no function has a decorator such as @nmtsp.metric_oracle");
      }
    } catch (PluginException e) {
      kill();
      throw e;
    }
  }

  private static String packageHome() {
    String module = "nmtsp/_host.py";
    String url = Resources.getResource(PythonProcess.class, "/" + module).toString();
    return Path.of(
            URI.create(
                url.substring(0, url.length() - module.length()).replaceAll("^jar:|!/$", "")))
        .toString();
  }

  private synchronized void send(ObjectNode call) {
    try {
      OutputStream out = process.getOutputStream();
      out.write(JSON.writeValueAsBytes(call));
      out.write('\n');
      out.flush();
    } catch (IOException e) {
      kill();
    }
  }

  /** What Python prints before its streams are rearranged is no answer. */
  private void listen(String needs) {
    boolean heard = false;
    try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith("{\"answer\"")) {
          heard = true;
          peer.hear(JSON.readTree(line));
        }
      }
    } catch (IOException e) {
      peer.close("its answer cannot be read: " + e.getMessage());
    }
    kill();
    peer.close(
        "Python ended with exit code "
            + process.onExit().join().exitValue()
            + (heard ? "" : "; " + needs));
  }

  void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }

  /**
   * Whether the file, or a module that it has imported from beside it, is no longer what was
   * loaded.
   */
  boolean isStale() {
    return !hash().equals(version);
  }

  private String hash() {
    Hasher hasher = Hashing.sha256().newHasher();
    for (Path file : files) {
      try {
        hasher.putBytes(Files.readAllBytes(file)).putLong(Files.size(file));
      } catch (IOException e) {
        hasher.putLong(-1);
      }
    }
    return hasher.hash().toString().substring(0, 16);
  }
}

package org.nmtsp.ablation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.CharMatcher;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Sources;

/**
 * A file of JSON lines, one for each key. A line is appended whole under a lock, after reading what
 * other processes have added, so none is doubled. A kill can tear only the last line, whose trial
 * then counts as not finished.
 */
final class Store {
  static final int FORMAT_VERSION = 1;

  /** How long the holder of a {@link DirectoryLock} may do nothing before it counts as dead. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Path file;
  private final Locker locker;
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** The bytes and the lines that have been read. */
  private long offset;

  private long lineCount;

  /**
   * Whether a whole line follows them that lacks only its line end, as after an editor saved the
   * file.
   */
  private boolean unterminated;

  /** The file system's lock, which lasts until the channel is closed. */
  @FunctionalInterface
  interface Locker {
    void lock(FileChannel channel) throws IOException;
  }

  /** Reads the file, if it exists, and leaves it as it is. */
  Store(Path file) {
    this(file, FileChannel::lock);
  }

  Store(Path file, Locker locker) {
    this.file = file;
    this.locker = locker;
    refresh();
  }

  synchronized void refresh() {
    if (Files.exists(file)) {
      try (FileChannel channel = FileChannel.open(file)) {
        catchUp(channel);
      } catch (IOException e) {
        throw Sources.unreadable(file.toString(), e);
      }
    }
  }

  synchronized boolean has(String key) {
    return lines.containsKey(key);
  }

  synchronized Optional<ObjectNode> get(String key) {
    return Optional.ofNullable(lines.get(key)).flatMap(Answers::parse);
  }

  synchronized void add(String key, String line) {
    append(Map.of(key, line));
  }

  /** Makes sure that the file exists, can be written, and ends in a whole line. */
  synchronized void create() {
    append(Map.of());
  }

  /** Adds the lines of another store whose keys are new here. */
  synchronized void addAll(Store other) {
    append(other.lines);
  }

  /** Forgets the trials that failed. No other process may be writing. */
  synchronized void dropFailures() {
    if (lines
        .keySet()
        .removeIf(
            key ->
                get(key).flatMap(Answers::status).filter(TrialRow.Status.OK::equals).isEmpty())) {
      AtomicFile.write(
          file,
          out -> {
            for (String line : lines.values()) {
              out.write(line + "\n");
            }
          });
      offset = 0;
      lineCount = 0;
    }
  }

  private void append(Map<String, String> additions) {
    try {
      try (FileChannel channel = open()) {
        if (lock(channel)) {
          write(channel, additions);
          return;
        }
      }
      // A network file system shows what others wrote only to a channel that is opened afterwards.
      DirectoryLock lock = DirectoryLock.acquire(file, PATIENCE);
      try (lock;
          FileChannel channel = open()) {
        write(channel, additions);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + e.getMessage(), e);
    }
  }

  private FileChannel open() throws IOException {
    return FileChannel.open(
        file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** False if the file system has no locks, for which Java has no exception of its own. */
  private boolean lock(FileChannel channel) throws IOException {
    try {
      locker.lock(channel);
      return true;
    } catch (IOException e) {
      if (!channel.isOpen()) {
        throw e;
      }
      return false;
    }
  }

  private void write(FileChannel channel, Map<String, String> additions) throws IOException {
    catchUp(channel);
    long end = unterminated ? channel.size() : offset;
    OutputStream out =
        new BufferedOutputStream(
            Channels.newOutputStream(channel.truncate(end).position(end)), 1 << 16);
    out.write(unterminated ? new byte[] {'\n'} : new byte[0]);
    for (Map.Entry<String, String> addition : additions.entrySet()) {
      if (!lines.containsKey(addition.getKey())) {
        out.write((addition.getValue() + "\n").getBytes(UTF_8));
      }
    }
    out.flush();
    channel.force(false);
    catchUp(channel);
  }

  private void catchUp(FileChannel channel) throws IOException {
    InputStream in = Channels.newInputStream(channel.position(offset));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 14];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          line.write(buffer, start, i - start);
          start = i + 1;
          lineCount++;
          if (!line.toString(UTF_8).isBlank() && !take(line.toString(UTF_8))) {
            throw InputException.at(
                file.toString(),
                lineCount,
                "this line is no trial; repair or delete it, and the rest will open");
          }
          offset += line.size() + 1;
          line.reset();
        }
      }
      line.write(buffer, start, count - start);
    }
    unterminated = line.size() > 0 && take(line.toString(UTF_8));
  }

  private boolean take(String text) {
    String line = CharMatcher.anyOf("\uFEFF\r").trimFrom(text);
    Optional<ObjectNode> json = Answers.parse(line);
    if (json.isPresent() && json.get().path("formatVersion").asInt() > FORMAT_VERSION) {
      throw new InputException(
          file
              + ": format version "
              + json.get().get("formatVersion")
              + " is newer than this nmtsp, which leaves the file as it is");
    }
    Optional<String> key =
        json.filter(row -> row.path("key").isTextual() && Answers.isSound(row))
            .map(row -> row.get("key").asText());
    key.ifPresent(found -> lines.putIfAbsent(found, line));
    return key.isPresent();
  }
}

package org.nmtsp.ablation.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.CharMatcher;
import java.io.BufferedOutputStream;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Sources;

/**
 * A file of JSON lines, in which the last line of a key counts. A key gets another line only after
 * a failure for lack of time or memory. A line is appended whole under a lock, after reading what
 * other processes have added, so none is doubled. A kill can tear only the last line, whose trial
 * then counts as not finished. Lines stay on the disk until they are asked for.
 */
public final class Store {
  public static final int FORMAT_VERSION = 1;

  /** How long the holder of a {@link DirectoryLock} may do nothing before it counts as dead. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Path file;
  private final Locker locker;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  /** The bytes and the lines that have been read. */
  private long offset;

  private long lineCount;

  /**
   * Whether a whole line follows them that lacks only its line end, as after an editor saved the
   * file.
   */
  private boolean unterminated;

  /** Where a line is in the file, and what decides whether its trial runs again. */
  private record Line(long start, int length, boolean failed, Limits lacked) {}

  /** A line to be written, whose text is made only if it is needed. */
  private record Addition(String key, Limits lacked, Supplier<String> text) {}

  /** The file system's lock, which lasts until the channel is closed. */
  @FunctionalInterface
  interface Locker {
    void lock(FileChannel channel) throws IOException;
  }

  /** Reads the file, if it exists, and leaves it as it is. */
  public Store(Path file) {
    this(file, FileChannel::lock);
  }

  Store(Path file, Locker locker) {
    this.file = file;
    this.locker = locker;
    refresh();
  }

  public synchronized void refresh() {
    if (Files.exists(file)) {
      try (FileChannel channel = FileChannel.open(file)) {
        catchUp(channel);
      } catch (IOException e) {
        throw Sources.unreadable(file.toString(), e);
      }
    }
  }

  /** Whether a key has a line that running it with these limits would not change. */
  public synchronized boolean settles(String key, Limits limits) {
    Line line = lines.get(key);
    return line != null && !limits.exceed(line.lacked());
  }

  public synchronized Optional<ObjectNode> get(String key) {
    return lines.containsKey(key) ? Answers.parse(text(key)) : Optional.empty();
  }

  private String text(String key) {
    Line line = requireNonNull(lines.get(key));
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(line.start());
      String text = trim(new String(in.readNBytes(line.length()), UTF_8));
      if (!text.strip().startsWith("{") || !text.contains(key)) {
        throw new InputException(file + ": was rewritten while it was open; run the command again");
      }
      return text;
    } catch (IOException e) {
      throw Sources.unreadable(file.toString(), e);
    }
  }

  private static String trim(String text) {
    return CharMatcher.anyOf("\uFEFF\r").trimFrom(text);
  }

  public synchronized void add(String key, String line) {
    append(
        List.of(new Addition(key, Limits.lackedBy(Answers.parse(line).orElseThrow()), () -> line)));
  }

  /** Makes sure that the file exists, can be written, and ends in a whole line. */
  public synchronized void create() {
    append(List.of());
  }

  /** Adds the lines of another store whose keys are new here, or that got further. */
  public synchronized void addAll(Store other) {
    if (other.lines.isEmpty()) {
      return;
    }
    append(
        other.lines.entrySet().stream()
            .map(
                line ->
                    new Addition(
                        line.getKey(), line.getValue().lacked(), () -> other.text(line.getKey())))
            .toList());
  }

  /** Forgets the trials that failed. No other process may be writing. */
  public synchronized void dropFailures() {
    if (lines.values().removeIf(Line::failed)) {
      AtomicFile.write(
          file,
          out -> {
            for (String key : lines.keySet()) {
              out.write(text(key) + "\n");
            }
          });
      lines.clear();
      offset = 0;
      lineCount = 0;
      refresh();
    }
  }

  private void append(List<Addition> additions) {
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

  private void write(FileChannel channel, List<Addition> additions) throws IOException {
    catchUp(channel);
    long end = unterminated ? channel.size() : offset;
    OutputStream out =
        new BufferedOutputStream(
            Channels.newOutputStream(channel.truncate(end).position(end)), 1 << 16);
    out.write(unterminated ? new byte[] {'\n'} : new byte[0]);
    for (Addition addition : additions) {
      if (isNews(addition.key(), addition.lacked())) {
        out.write((addition.text().get() + "\n").getBytes(UTF_8));
      }
    }
    out.flush();
    channel.force(false);
    catchUp(channel);
  }

  private void catchUp(FileChannel channel) throws IOException {
    byte[] rest = WholeLines.read(channel, offset, this::takeWhole);
    unterminated = rest.length > 0 && take(rest);
  }

  private void takeWhole(byte[] line) {
    if (!new String(line, UTF_8).isBlank() && !take(line)) {
      throw InputException.at(
          file.toString(),
          lineCount + 1,
          "this line is no trial; repair or delete it, and the rest will open");
    }
    lineCount++;
    offset += line.length + 1;
  }

  /** A failure for lack of something gives way to a trial that did not fail with as little. */
  private boolean isNews(String key, Limits lacked) {
    Line known = lines.get(key);
    return known == null || lacked.exceed(known.lacked());
  }

  private boolean take(byte[] line) {
    Optional<ObjectNode> json = Answers.parse(trim(new String(line, UTF_8)));
    if (json.isPresent() && json.get().path("formatVersion").asInt() > FORMAT_VERSION) {
      throw new InputException(
          file
              + ": format version "
              + json.get().get("formatVersion")
              + " is newer than this nmtsp, which leaves the file as it is");
    }
    if (json.isEmpty() || !json.get().path("key").isTextual() || !Answers.isSound(json.get())) {
      return false;
    }
    String key = json.get().get("key").asText();
    Limits lacked = Limits.lackedBy(json.get());
    if (isNews(key, lacked)) {
      boolean failed = Answers.status(json.get()).orElseThrow() != TrialRow.Status.OK;
      lines.put(key, new Line(offset, line.length, failed, lacked));
    }
    return true;
  }
}

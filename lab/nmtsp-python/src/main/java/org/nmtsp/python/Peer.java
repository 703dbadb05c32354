package org.nmtsp.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.PluginException;

/** The calls that wait for another process. */
public final class Peer {
  private static final long POLL_MILLIS = 50;

  /** How long a function may go on after the run's end. The watchdog allows a plugin 2 s. */
  static final long GRACE_MILLIS = 1000;

  static final String OVERDUE =
      "it was stopped, as it had not returned "
          + GRACE_MILLIS / 1000
          + " s after the time limit or Ctrl-C; its argument 'seconds' gives the time that it has";

  private final Consumer<ObjectNode> send;
  private final Runnable abandon;
  private final AtomicLong numbers = new AtomicLong();
  private final Map<Long, BlockingQueue<JsonNode>> waiting = new ConcurrentHashMap<>();
  private volatile @Nullable String end;

  /** It runs {@code abandon} if a function hangs. */
  public Peer(Consumer<ObjectNode> send, Runnable abandon) {
    this.send = send;
    this.abandon = abandon;
  }

  /** Takes a line of the process. One that answers no call is dropped. */
  public void hear(JsonNode line) {
    Optional.ofNullable(waiting.get(line.path("answer").asLong()))
        .ifPresent(call -> call.add(line));
  }

  /** Fails every call from now on, for the first reason that is given. */
  public synchronized void close(String reason) {
    if (end == null) {
      end = reason;
    }
  }

  boolean isClosed() {
    return end != null;
  }

  /** The value of a call, which fails in the name of its subject. */
  JsonNode ask(String subject, ObjectNode call, Budget budget) {
    long number = numbers.incrementAndGet();
    BlockingQueue<JsonNode> slot = new LinkedBlockingQueue<>();
    waiting.put(number, slot);
    try {
      send.accept(call.put("call", number));
      JsonNode line = await(subject, slot, budget);
      if (line.has("error")) {
        throw new PluginException(
            subject + " failed: " + line.get("error").asText(),
            new Traceback(line.path("traceback").asText()));
      }
      return line.path("value");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PluginException(subject + " was interrupted", e);
    } finally {
      waiting.remove(number);
    }
  }

  private JsonNode await(String subject, BlockingQueue<JsonNode> slot, Budget budget)
      throws InterruptedException {
    for (long late = 0; ; late += budget.runHasEnded() ? POLL_MILLIS : 0) {
      String reason = end;
      JsonNode line = slot.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (line != null) {
        return line;
      }
      if (reason != null) {
        throw new PluginException(subject + " failed: " + reason);
      }
      if (late >= GRACE_MILLIS) {
        close(OVERDUE);
        abandon.run();
      }
    }
  }
}

package org.nmtsp.core;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;

/** Books the time of the run's own thread to the innermost phase, and passes the rest on. */
final class PhaseClock implements Monitor {
  private final Monitor next;
  private final Thread owner = Thread.currentThread();
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private long since;

  PhaseClock(Monitor next) {
    this.next = next;
  }

  @Override
  public void note(String message) {
    next.note(message);
  }

  @Override
  public void reached(Milestone milestone, Tour tour) {
    next.reached(milestone, tour);
  }

  @Override
  public void progress(String task, double fraction, String detail) {
    next.progress(task, fraction, detail);
  }

  @Override
  public void enter(String phase) {
    if (Thread.currentThread().equals(owner)) {
      book();
      open.push(phase);
    }
    next.enter(phase);
  }

  @Override
  public void leave() {
    if (Thread.currentThread().equals(owner)) {
      book();
      open.pop();
    }
    next.leave();
  }

  ImmutableMap<String, Double> seconds() {
    return ImmutableMap.copyOf(seconds);
  }

  private void book() {
    long now = System.nanoTime();
    if (!open.isEmpty()) {
      seconds.merge(open.element(), (now - since) / 1e9, Double::sum);
    }
    since = now;
  }
}

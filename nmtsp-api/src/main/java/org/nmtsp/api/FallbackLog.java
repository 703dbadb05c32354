package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Holds back what falls back in one piece of work, since that work may yet be thrown away. All else
 * goes on to another monitor.
 */
public final class FallbackLog implements Monitor {
  private final Monitor next;
  private final Set<Audit.Finding> fallbacks = new LinkedHashSet<>();

  public FallbackLog(Monitor next) {
    this.next = next;
  }

  public synchronized ImmutableList<Audit.Finding> fallbacks() {
    return ImmutableList.copyOf(fallbacks);
  }

  @Override
  public synchronized void fellBack(Audit.Finding fallback) {
    fallbacks.add(fallback);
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
    next.enter(phase);
  }

  @Override
  public void leave() {
    next.leave();
  }
}

package org.nmtsp.core.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.nmtsp.api.Budget;
import org.nmtsp.api.OutOfTimeException;

/** A parallel loop in which the caller takes part, so that loops may nest. */
public final class Parallel {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "nmtsp-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /** A loop body that may keep scratch space for each worker. */
  @FunctionalInterface
  public interface Body {
    /**
     * Handles one index. No two calls with the same {@code worker}, which is below the thread
     * count, overlap.
     */
    void run(int worker, int index);
  }

  /** Runs the body for 0 to count - 1. If it throws, the loop stops and the caller gets that. */
  public static void forEach(int threads, int count, Body body) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    int workers = Math.max(1, Math.min(threads, count));
    CountDownLatch done = new CountDownLatch(workers);
    IntConsumer work =
        worker -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              body.run(worker, i);
            }
          } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
            next.set(count);
          } finally {
            done.countDown();
          }
        };
    for (int worker = 1; worker < workers; worker++) {
      int id = worker;
      POOL.execute(() -> work.accept(id));
    }
    work.accept(0);
    Uninterruptibles.awaitUninterruptibly(done);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }

  /**
   * The result of foreign code that never looks at a budget. If the budget ends first, this throws
   * {@link OutOfTimeException}, and the code runs to its end on a daemon thread.
   */
  public static <T> T abandonable(String what, Budget budget, Callable<T> code) {
    Future<T> result = POOL.submit(code);
    while (true) {
      try {
        return requireNonNull(
            Uninterruptibles.getUninterruptibly(result, 20, TimeUnit.MILLISECONDS));
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
        throw new IllegalStateException(e);
      } catch (TimeoutException e) {
        if (budget.expired()) {
          throw new OutOfTimeException(what);
        }
      }
    }
  }

  /** The function's value for each item, in order. */
  public static <A, B> List<B> map(int threads, List<A> items, Function<A, B> function) {
    List<B> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(threads, items.size(), (worker, i) -> results.set(i, function.apply(items.get(i))));
    return results;
  }
}

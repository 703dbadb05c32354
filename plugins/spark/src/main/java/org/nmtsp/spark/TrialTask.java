package org.nmtsp.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Runs in Spark's executors, and hands one trial to the {@link WorkerPool} there. */
final class TrialTask extends AbstractFunction1<Iterator<String>, String> implements Serializable {
  private static final long serialVersionUID = 1;

  /** An executor serves one application, and only a static field outlives a task. */
  private static @Nullable UnaryOperator<String> pool;

  private final String memory;
  private final String timeout;

  TrialTask(String memory, String timeout) {
    this.memory = memory;
    this.timeout = timeout;
  }

  @Override
  public String apply(Iterator<String> partition) {
    return pool(memory, timeout).apply(partition.next());
  }

  /** Loads the pool from the bundle, in a class loader that sees nothing of Spark. */
  @SuppressWarnings("unchecked") // The pool's class cannot be named across loaders.
  private static synchronized UnaryOperator<String> pool(String memory, String timeout) {
    if (pool == null) {
      Path bundle = Path.of(SparkFiles.get(Protocol.BUNDLE)).toAbsolutePath();
      try {
        List<URL> urls = new ArrayList<>(List.of(bundle.resolve(Protocol.POOL).toUri().toURL()));
        for (Path entry : Protocol.entries(bundle.resolve(Protocol.LIB))) {
          urls.add(entry.toUri().toURL());
        }
        pool =
            (UnaryOperator<String>)
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass("org.nmtsp.spark.WorkerPool")
                    .getConstructor(Path.class, String.class, String.class)
                    .newInstance(bundle, memory, timeout);
      } catch (IOException | ReflectiveOperationException e) {
        throw new IllegalStateException("cannot load nmtsp from " + bundle + ": " + e, e);
      }
    }
    return pool;
  }
}

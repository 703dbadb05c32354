package org.nmtsp.core.plugin;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import org.nmtsp.api.Kind;
import org.nmtsp.core.graph.MatrixGraph;

/** Tells from a thread's stack whose code it is running: nmtsp's, or that of which plugin. */
public final class Culprits {
  private static final ImmutableList<String> BUILT_IN =
      ImmutableList.of(
          "org.nmtsp.core.",
          "org.nmtsp.lp.",
          "org.nmtsp.io.",
          "org.nmtsp.matching.",
          "org.nmtsp.exact.",
          "org.nmtsp.algorithms.",
          "org.nmtsp.ablation.");

  /** The extensions by the names of their classes. Stacks belong to the JVM, and so does this. */
  private static final Map<String, Set<String>> EXTENSIONS = new ConcurrentHashMap<>();

  /** The extensions that are given no budget, and so cannot ignore one. */
  private static final Set<String> UNTIMED = ConcurrentHashMap.newKeySet();

  private Culprits() {}

  static boolean isBuiltIn(String className) {
    for (String prefix : BUILT_IN) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Remembers a plugin's extension under its class, and the classes that it inherits code from. */
  static void register(Catalog.Entry entry) {
    Class<?> type = entry.home();
    do {
      EXTENSIONS
          .computeIfAbsent(type.getName(), name -> new ConcurrentSkipListSet<>())
          .add(entry.toString());
      type = type.getSuperclass();
    } while (type != null && !type.getModule().isNamed() && !isBuiltIn(type.getName()));
    if (entry.kind() == Kind.READER) {
      UNTIMED.add(entry.toString());
    }
  }

  /**
   * For a shutdown hook: a line on who called {@code System.exit}, if one of these threads did. A
   * signal such as Ctrl-C starts the hooks without that call.
   */
  public static Optional<String> ofExit(Predicate<Thread> threads) {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> threads.test(thread.getKey()))
        .map(thread -> List.of(thread.getValue()))
        .filter(stack -> stack.stream().anyMatch(Culprits::isExit))
        .findFirst()
        .map(stack -> caller(stack) + " called System.exit; a plugin must return or throw");
  }

  private static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().equals("java.lang.Runtime") && frame.getMethodName().equals("exit");
  }

  /** The innermost extension, or else the innermost class outside the JDK. */
  private static String caller(List<StackTraceElement> stack) {
    return stack.stream()
        .flatMap(frame -> extension(frame).stream())
        .findFirst()
        .or(
            () ->
                stack.stream()
                    .filter(frame -> frame.getModuleName() == null)
                    .findFirst()
                    .map(frame -> "the plugin class " + frame.getClassName()))
        .orElse("a plugin's thread");
  }

  /**
   * The extension that nmtsp is waiting for on this stack. There is none if it waits for a built-in
   * step in turn, or if the thread is the plugin's own.
   */
  static Optional<String> inControl(List<StackTraceElement> stack) {
    return innermost(stack)
        .filter(frame -> stack.stream().anyMatch(Culprits::isBuiltInStep))
        .flatMap(Culprits::extension)
        .filter(name -> !UNTIMED.contains(name));
  }

  /** Whether nmtsp's own code is at work on this stack, whoever called it. */
  static boolean isBuiltInAtWork(StackTraceElement... stack) {
    return innermost(Arrays.asList(stack)).filter(Culprits::isBuiltInStep).isPresent();
  }

  /** The JDK, libraries and the API's value types work for their caller. */
  private static Optional<StackTraceElement> innermost(List<StackTraceElement> stack) {
    return stack.stream()
        .filter(frame -> isBuiltInStep(frame) || extension(frame).isPresent())
        .findFirst();
  }

  private static boolean isBuiltInStep(StackTraceElement frame) {
    boolean lookUp =
        frame.getClassName().equals(MatrixGraph.class.getName())
            && frame.getMethodName().equals("weight");
    return isBuiltIn(frame.getClassName()) && !lookUp && extension(frame).isEmpty();
  }

  /** The extension that a frame's class is, or is nested in. */
  private static Optional<String> extension(StackTraceElement frame) {
    String name = frame.getClassName();
    while (!EXTENSIONS.containsKey(name) && name.contains("$")) {
      name = name.substring(0, name.lastIndexOf('$'));
    }
    return Optional.ofNullable(EXTENSIONS.get(name)).map(names -> String.join(" or ", names));
  }

  static boolean areAny() {
    return !EXTENSIONS.isEmpty();
  }
}

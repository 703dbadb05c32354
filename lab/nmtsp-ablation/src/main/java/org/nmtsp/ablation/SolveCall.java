package org.nmtsp.ablation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Origin;
import org.nmtsp.ablation.spec.Spec;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.plugin.NamedSetting;

/** The shell command that repeats a trial with {@code nmtsp solve}. */
final class SolveCall {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private final List<String> words = new ArrayList<>();

  private final List<String> ownKinds;

  private SolveCall(Spec spec, String command, String argument) {
    ownKinds = spec.ownKinds();
    Collections.addAll(words, "nmtsp", command, argument);
  }

  static String of(Spec spec, Job job) {
    Origin origin = job.subject().origin();
    SolveCall solve = new SolveCall(spec, "solve", origin.file().map(Path::toString).orElse("-"));
    if (origin.file().isPresent()) {
      origin.arguments().forEach(solve::axis);
    }
    job.configuration().anchored(spec.folder).forEach(solve::axis);
    solve.flag("seed", String.valueOf(job.seed()));
    solve.flag("threads", String.valueOf(spec.threads));
    job.configuration()
        .timeLimit(spec)
        .ifPresent(limit -> solve.flag("time-limit", limit.toPlainString()));
    solve.plugins(spec);
    return origin.file().isPresent()
        ? solve.text()
        : generate(spec, origin).text() + " | " + solve.text();
  }

  private static SolveCall generate(Spec spec, Origin origin) {
    Map<String, String> arguments = new LinkedHashMap<>(origin.arguments());
    SolveCall call = new SolveCall(spec, "generate", requireNonNull(arguments.remove("family")));
    arguments.forEach(call::axis);
    call.plugins(spec);
    return call;
  }

  private void plugins(Spec spec) {
    spec.plugins.forEach(plugin -> flag("plugin", plugin.toString()));
  }

  private void axis(String axis, String value) {
    if (Axes.isOption(axis)) {
      flag("option", axis + "=" + value);
    } else if (ownKinds.contains(axis)) {
      flag("oracle", axis + "=" + value);
    } else if (!axis.equals(Axes.SOLVER)) {
      flag(NamedSetting.ofAxis(axis).map(NamedSetting::flag).orElse(axis), value);
    }
  }

  /** A value that stood alone could be taken for a flag, or for a file of arguments. */
  private void flag(String name, String value) {
    boolean isSwitch =
        Arrays.stream(Hint.values())
            .anyMatch(hint -> hint.isSwitch() && name.equals(hint.toString()));
    if (isSwitch || value.startsWith("-") || value.startsWith("@")) {
      words.add("--" + name + "=" + value);
    } else {
      Collections.addAll(words, "--" + name, value);
    }
  }

  private String text() {
    return words.stream()
        .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }
}

package org.nmtsp.ablation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Configuration;
import org.nmtsp.ablation.spec.Spec;
import org.nmtsp.ablation.spec.Subject;
import org.nmtsp.ablation.store.Answers;
import org.nmtsp.ablation.store.Store;
import org.nmtsp.api.spi.TrialExecutor;

/**
 * One cell of the grid: a run of a configuration, the measurement of a parameter, or the proof of
 * the optimum, on one instance.
 */
record Job(Subject subject, Configuration configuration, long seed, String key) {

  static Job of(Spec spec, Subject subject, Configuration configuration, long seed) {
    String identity =
        terms(spec, configuration, seed).put("instanceHash", subject.hash()).toString();
    return new Job(
        subject,
        configuration,
        seed,
        Hashing.sha256().hashString(identity, UTF_8).toString().substring(0, 32));
  }

  /** All that can change the outcome, apart from the instance. */
  private static ObjectNode terms(Spec spec, Configuration configuration, long seed) {
    ObjectNode json = Answers.JSON.createObjectNode().put("seed", seed);
    configuration.settings().forEach(json.putObject("config")::put);
    configuration.versions().forEach(json.putObject("versions")::put);
    if (configuration.values().containsKey(Axes.ALGORITHM)) {
      json.put("timeLimit", configuration.timeLimit(spec).orElse(null))
          .put("threads", spec.threads);
    }
    return json;
  }

  /** The start of its line in the store. */
  ObjectNode describe(Spec spec) {
    return Answers.JSON
        .createObjectNode()
        .put("formatVersion", Store.FORMAT_VERSION)
        .put("key", key)
        .put("instance", subject.name())
        .put("file", subject.origin().file(spec.folder).orElse(null))
        .put("n", subject.n())
        .put("instanceHash", subject.hash())
        .setAll(terms(spec, configuration, seed));
  }

  TrialExecutor.Trial asTrial(Spec spec) {
    ObjectNode json =
        terms(spec, configuration, seed)
            .put("warmUp", spec.warmUp)
            .put("instanceHash", subject.hash());
    configuration.anchored(spec.folder).forEach(json.putObject("config")::put);
    if (configuration.values().containsKey(Axes.REFERENCE)) {
      json.put("timeLimit", spec.referenceLimit.orElseThrow()).put("threads", spec.threads);
    }
    subject.origin().arguments().forEach(json.putObject("origin")::put);
    return new TrialExecutor.Trial(key, json.toString(), subject.origin().file());
  }
}

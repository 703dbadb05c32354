package org.nmtsp.ablation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Spec;
import org.nmtsp.ablation.store.Answers;
import org.nmtsp.ablation.store.Store;
import org.nmtsp.api.InputException;

/** The stores in an ablation's folder. */
record Folder(Path path, Store trials, Store parameters, Store references, Store specs) {
  private static final String TRIALS = "trials.jsonl";

  /** Reads those that exist, and writes nothing. */
  static Folder open(Path path) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + ": is a file, not a directory");
    }
    List<Store> stores = files(path).stream().map(Store::new).toList();
    return new Folder(path, stores.get(0), stores.get(1), stores.get(2), stores.get(3));
  }

  static List<Path> files(Path path) {
    return Stream.of(TRIALS, "parameters.jsonl", "references.jsonl", "specs.jsonl")
        .map(path::resolve)
        .toList();
  }

  List<Store> stores() {
    return List.of(trials, parameters, references, specs);
  }

  Store storeOf(Job job) {
    if (job.configuration().values().containsKey(Axes.MEASURE)) {
      return parameters;
    }
    return job.configuration().values().containsKey(Axes.REFERENCE) ? references : trials;
  }

  void create() {
    try {
      Files.createDirectories(path);
    } catch (IOException e) {
      throw new InputException(path + ": cannot be created: " + e, e);
    }
    trials.create();
  }

  /** Keeps the text of a spec, and returns the key by which trials name it. */
  String keep(Spec spec) {
    String key = Hashing.sha256().hashString(spec.text, UTF_8).toString().substring(0, 16);
    specs.add(
        key,
        Answers.text(
            Answers.JSON
                .createObjectNode()
                .put("formatVersion", Store.FORMAT_VERSION)
                .put("key", key)
                .put("status", TrialRow.Status.OK.toString())
                .put("text", spec.text)));
    return key;
  }

  void merge(List<Path> others) {
    for (Path other : others) {
      if (!Files.exists(other.resolve(TRIALS))) {
        throw new InputException(other + ": has no " + TRIALS + " to merge");
      }
    }
    for (Path other : others) {
      create();
      Streams.forEachPair(stores().stream(), open(other).stores().stream(), Store::addAll);
    }
  }
}

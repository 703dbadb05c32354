package org.nmtsp.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.CharStreams;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nmtsp.ablation.Ablation;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Settings;
import org.nmtsp.core.io.Sources;

/** A temporary folder in which fuzzed specs and stores are opened. No fuzzed trial is run. */
enum FuzzFolder {
  INSTANCE;

  /** A path that leads out of the folder, in plain or in escapes. */
  private static final Pattern OUTSIDE = Pattern.compile("/|\\\\[xuU]");

  /** With a generator or a range, a number of three digits asks for a large grid in earnest. */
  private static final Pattern LARGE =
      Pattern.compile("(?s)^(?=.*\\d{3}).*generate|\\.\\.\\d{4,6}(?!\\d)");

  private final Path folder;
  private final Path fixedSpec;
  private final Path store;
  private final String trialKey;
  private final String parameterKey;

  FuzzFolder() {
    try {
      Path top = Files.createTempDirectory("nmtsp-fuzz");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(top)));
      // One level down, so that ".." stays inside too.
      folder = Files.createDirectory(top.resolve("specs"));
      Files.writeString(folder.resolve("m.json"), "[[0,1,5,1],[1,0,1,2],[5,1,0,1],[1,2,1,0]]");
      fixedSpec =
          Files.writeString(
              top.resolve("fixed.yaml"),
              "instances: specs/m.json\nalgorithms: metric\ncolumns: p\nwarm-up: false\n");
      store = top.resolve("store");
      new Ablation(fixedSpec, List.of(), store)
          .run(Shard.WHOLE, Settings.defaults(), Context.create());
      trialKey = key("trials.jsonl");
      parameterKey = key("parameters.jsonl");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String key(String file) throws IOException {
    return new ObjectMapper().readTree(store.resolve(file).toFile()).get("key").asText();
  }

  private static void delete(Path top) {
    try {
      MoreFiles.deleteRecursively(top, com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void openSpec(byte[] spec) throws IOException {
    try (Reader in = Sources.text(Sources.of("input", spec))) {
      String text = CharStreams.toString(in);
      if (OUTSIDE.matcher(text).find() || LARGE.matcher(text).find()) {
        throw new InputException("this spec is not fuzzed");
      }
    } catch (IOException e) {
      throw Sources.unreadable("input", e);
    }
    new Ablation(Files.write(folder.resolve("input.yaml"), spec), List.of(), folder.resolve("out"))
        .cells(Shard.WHOLE);
  }

  /** In the lines, KEY stands for the key of the spec's one trial and of its one parameter. */
  void openStore(byte[] lines) throws IOException {
    String bytes = new String(lines, StandardCharsets.ISO_8859_1);
    Files.writeString(
        store.resolve("trials.jsonl"), bytes.replace("KEY", trialKey), StandardCharsets.ISO_8859_1);
    Files.writeString(
        store.resolve("parameters.jsonl"),
        bytes.replace("KEY", parameterKey),
        StandardCharsets.ISO_8859_1);
    for (TrialRow row : new Ablation(fixedSpec, List.of(), store).rows()) {
      // A report prints each number in full.
      row.outcome()
          .ifPresent(
              outcome ->
                  Stream.of(outcome.weight(), outcome.constructedWeight(), outcome.lowerBound())
                      .forEach(BigDecimal::toPlainString));
    }
  }
}

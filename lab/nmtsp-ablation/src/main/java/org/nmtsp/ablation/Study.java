package org.nmtsp.ablation;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.nmtsp.ablation.report.Report;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.Context;
import org.nmtsp.api.Settings;

/**
 * An ablation from Java: a spec, and the folder that stores its trials. It shares that folder with
 * {@code nmtsp ablate}.
 *
 * <pre>{@code
 * List<TrialRow> trials = Study.open(Path.of("spec.yaml"), Path.of("results")).run();
 * }</pre>
 */
public final class Study {
  private final Ablation ablation;
  private final Path folder;

  private Study(Ablation ablation, Path folder) {
    this.ablation = ablation;
    this.folder = folder;
  }

  /**
   * Reads a spec, its instances and the folder's store. Nothing is run or written.
   *
   * @throws org.nmtsp.api.InputException with the line of the first mistake
   */
  public static Study open(Path spec, Path folder) {
    return open(spec, folder, List.of());
  }

  /** The same, with some plugin jars or directories besides those that the spec names. */
  public static Study open(Path spec, Path folder, List<Path> plugins) {
    return new Study(new Ablation(spec, plugins, folder), folder);
  }

  /** Runs the trials that the store lacks, and returns all {@link #trials}. */
  public ImmutableList<TrialRow> run() {
    return run(Context.create());
  }

  /**
   * The same, with a monitor that hears of the progress, and a budget that can end the run early.
   * Trials run in worker processes on this JVM's class path.
   */
  public ImmutableList<TrialRow> run(Context context) {
    ablation.run(Shard.WHOLE, Settings.defaults(), context);
    return trials();
  }

  /** The trials of the spec that have finished, failures included, in the order of its grid. */
  public ImmutableList<TrialRow> trials() {
    return ImmutableList.copyOf(ablation.rows());
  }

  /**
   * Writes results.csv, effects.csv, report.html, the tables for LaTeX and the plots into the
   * folder.
   */
  public void writeReport() {
    Report.write(folder, ablation.design(), ablation.rows());
  }
}

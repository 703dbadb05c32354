package org.nmtsp.cli;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nmtsp.ablation.Study;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.fixtures.Scratch;

/** A folder in which a test writes a spec and runs it. */
final class Lab extends Scratch {
  static final String QUICK = "warm-up: false\ncolumns: []\n";

  Lab(Path dir) {
    super(dir);
  }

  Cli ablate(String spec, Object... flags) throws IOException {
    Object[] command = {"ablate", write("spec.yaml", QUICK + spec), "--out", dir.resolve("out")};
    return Cli.run(ObjectArrays.concat(command, flags, Object.class));
  }

  /** The stored rows of the last spec. */
  List<TrialRow> rows() {
    return Study.open(dir.resolve("spec.yaml"), dir.resolve("out")).trials();
  }
}

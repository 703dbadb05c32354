package org.nmtsp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.nmtsp.lp.RandomProgram.ACCURACY;
import static org.nmtsp.lp.RandomProgram.NONE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmtsp.lp.LinearProgram.Status;
import org.nmtsp.lp.LinearProgram.Variable;
import org.nmtsp.lp.RandomProgram.Kind;
import org.nmtsp.lp.RandomProgram.Line;

class RandomProgramsTest {
  private static final float[] TOKENS = {
    0, -1, 1, Float.NaN, Float.MIN_VALUE, Float.MAX_VALUE, Float.POSITIVE_INFINITY
  };

  @ParameterizedTest
  @EnumSource
  void agreesWithOjAlgo(Kind kind) {
    int infeasible = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomProgram program = new RandomProgram(kind, 1 + seed % 25, 1 + seed % 31, seed);
      if (seed % 2 == 0) {
        Line row = program.any(program.rows);
        row.bound(row.anchor + 1, row.anchor + 2);
      }
      double expected = program.optimumByOjAlgo();
      assertThat(program.solve(NONE))
          .as("seed %s", seed)
          .isEqualTo(expected == NONE ? Status.INFEASIBLE : Status.OPTIMAL);
      assertThat(program.certifiedOptimum())
          .as("seed %s", seed)
          .isCloseTo(expected, within(ACCURACY));
      infeasible += expected == NONE ? 1 : 0;
    }
    assertThat(infeasible).isBetween(5, 30);
  }

  @ParameterizedTest
  @EnumSource
  void longSolvesPassThroughUpdatesAndFreshFactors(Kind kind) {
    for (int seed = 0; seed < 3; seed++) {
      RandomProgram stopped = new RandomProgram(kind, 400, 500, seed);
      assertThat(stopped.lp.solve(NONE, BasisInverse.MOST_UPDATES + 20, () -> false))
          .isEqualTo(Status.STOPPED);
      assertThat(stopped.lp.objective()).isCloseTo(stopped.dualBound(), within(ACCURACY));
      double optimum = new RandomProgram(kind, 400, 500, seed).certifiedOptimum();
      assertThat(optimum).isFinite().isCloseTo(stopped.certifiedOptimum(), within(ACCURACY));
    }
  }

  @ParameterizedTest
  @EnumSource
  void warmStartsSurviveEveryChange(Kind kind) {
    for (int seed = 0; seed < 6; seed++) {
      RandomProgram program = new RandomProgram(kind, 40, 60, seed);
      for (int round = 0; round < 40; round++) {
        change(program);
        assertThat(program.certifiedOptimum()).isFinite();
      }
      assertThat(program.lp.objective()).isCloseTo(program.optimumByOjAlgo(), within(ACCURACY));
    }
  }

  private static void change(RandomProgram program) {
    for (int k = 0; k < 4; k++) {
      switch (program.random.nextInt(4)) {
        case 0 -> program.addRow();
        case 1 -> program.addColumn();
        case 2 -> program.removeRow();
        default -> program.loosen(program.any(program.lines()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyTokensLeadToTheOptimum(Kind kind) {
    for (int seed = 0; seed < 30; seed++) {
      RandomProgram program = new RandomProgram(kind, 40, 60, seed);
      double optimum = program.certifiedOptimum();
      for (int round = 0; round < 5; round++) {
        for (Line line : program.lines()) {
          line.variable.resume(TOKENS[program.random.nextInt(round, TOKENS.length)]);
        }
        assertThat(program.certifiedOptimum()).isCloseTo(optimum, within(ACCURACY));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOptimalBasisNeedsNoStepInAnotherProgramme(Kind kind) {
    RandomProgram solved = new RandomProgram(kind, 40, 60, 1);
    assertThat(solved.certifiedOptimum()).isFinite();
    RandomProgram twin = new RandomProgram(kind, 40, 60, 1);
    for (int j = 0; j < twin.lines().size(); j++) {
      twin.lines().get(j).variable.resume(solved.lines().get(j).variable.place());
    }
    assertThat(twin.lp.solve(NONE, 0, () -> false)).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @EnumSource
  void aCutoffIsReachedOnlyWithDualsThatProveIt(Kind kind) {
    for (int seed = 0; seed < 20; seed++) {
      double optimum = new RandomProgram(kind, 40, 60, seed).certifiedOptimum();
      assertThat(new RandomProgram(kind, 40, 60, seed).solve(optimum + 0.01))
          .isEqualTo(Status.OPTIMAL);
      RandomProgram cut = new RandomProgram(kind, 40, 60, seed);
      assertThat(cut.solve(optimum - 0.5)).isEqualTo(Status.CUT_OFF);
      assertThat(cut.dualBound()).isBetween(optimum - 0.5 - ACCURACY, optimum + ACCURACY);
    }
  }

  @ParameterizedTest
  @EnumSource
  void probesAgreeWithSolvesAndLeaveNoTrace(Kind kind) {
    RandomProgram program = new RandomProgram(kind, 40, 60, 2);
    double optimum = program.certifiedOptimum();
    List<Line> lines = program.lines();
    ToDoubleFunction<Line> probe =
        line -> program.lp.probe(line.variable, line.upper, line.upper, NONE, 10_000);
    double[] probed = lines.parallelStream().mapToDouble(probe).toArray();
    assertThat(lines.stream().mapToDouble(probe).toArray()).isEqualTo(probed);
    assertThat(program.lp.objective()).isCloseTo(optimum, within(ACCURACY));
    for (int j = 0; j < lines.size(); j++) {
      Line line = lines.get(j);
      assertThat(program.lp.probe(line.variable, line.upper, line.upper, optimum + 1, 2))
          .isBetween(optimum - ACCURACY, Math.min(optimum + 1, probed[j] + ACCURACY));
    }
    for (int j = 0; j < lines.size(); j++) {
      Line line = lines.get(j);
      double lower = line.lower;
      line.bound(line.upper, line.upper);
      assertThat(program.certifiedOptimum()).isCloseTo(probed[j], within(ACCURACY));
      line.bound(lower, line.upper);
    }
  }

  @Test
  void refusesWhatWouldSilentlyMeanAnotherVariable() {
    LinearProgram lp = new LinearProgram();
    lp.addColumn(1, 0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lp.addRow(0, 1, new int[] {1}, new double[] {1}));
    assertThat(lp.solve(NONE, 10, () -> false)).isEqualTo(Status.OPTIMAL);
    Variable late = lp.addRow(0, 1, new int[] {0}, new double[] {1});
    assertThatIllegalArgumentException().isThrownBy(() -> lp.probe(late, 1, 1, NONE, 10));
  }
}

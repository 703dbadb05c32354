package org.nmtsp.ablation.report.compare;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Map;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;

/** The answer to each question of a design, on all instances and on each of several families. */
public final class Comparisons {
  private final ListMultimap<Design.Question, Comparison> byQuestion = LinkedListMultimap.create();

  /** How many can be tested, on all instances (true) and on single families (false). */
  private final Multiset<Boolean> tests = HashMultiset.create();

  public Comparisons(Evidence evidence) {
    for (Evidence scope : evidence.scopes()) {
      Map<Design.Named, Arm> arms = Maps.uniqueIndex(scope.arms(), Arm::named);
      for (Design.Question question : evidence.design().questions()) {
        Arm own = arms.get(question.configuration());
        Arm against = arms.get(question.against());
        if (own != null && against != null) {
          Comparison comparison = Comparison.of(own, against, scope.family());
          byQuestion.put(question, comparison);
          tests.add(scope.family().equals(Design.ALL), comparison.weight().samples() > 1 ? 1 : 0);
        }
      }
    }
  }

  /** Each on all instances, followed by the same on each family. */
  public List<Comparison> all() {
    return byQuestion.keySet().stream().flatMap(each -> byQuestion.get(each).stream()).toList();
  }

  /** Those on all instances. */
  public List<Comparison> whole() {
    return byQuestion.keySet().stream().map(each -> byQuestion.get(each).get(0)).toList();
  }

  /** The same two configurations on each family. */
  public List<Comparison> byFamily(Comparison whole) {
    return byQuestion.get(whole.question()).stream().skip(1).toList();
  }

  /** How many tests it is one of. Only this depends on the others. */
  public int tests(Comparison comparison) {
    return Math.max(1, tests.count(comparison.family().equals(Design.ALL)));
  }

  public boolean isClear(Comparison each) {
    return !each.isWithheld() && each.weight().isClearAmong(tests(each));
  }

  public boolean isTimeClear(Comparison each) {
    return !each.isWithheld() && each.fairlyTimed() && each.time().isClearAmong(tests(each));
  }
}

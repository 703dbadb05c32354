package org.nmtsp.ablation.report.finding;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import org.nmtsp.ablation.report.compare.Comparison;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Estimate;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.ablation.spec.Names;
import org.nmtsp.render.chart.Digits;

/** Puts one comparison into a sentence. */
public record Wording(Comparisons comparisons) {
  /** A smaller change of the time is left to the table. */
  private static final double NOTABLE_TIME = Math.log(1.25);

  /** Fewer cannot pass Wilcoxon's test. */
  private static final int FEWEST_SAMPLES = 6;

  String sentence(Comparison whole) {
    List<Comparison> judged = judgedFamilies(whole);
    // The whole would hide that some family has no verdict, or the opposite one.
    if (flips(whole) || (!judged.isEmpty() && judged.size() < comparisons.byFamily(whole).size())) {
      return subject(whole)
          + Digits.list(judged.stream().map(this::onFamily).toList())
          + remarks(whole)
          + ".";
    }
    if (whole.isWithheld()) {
      return "No verdict on " + topic(whole) + ": " + whyNot(whole) + ".";
    }
    String sentence = subject(whole) + finding(whole) + ".";
    return isIdleControl(whole)
        ? "The "
            + whole.changed().get(0).replace('-', ' ')
            + " may not decide the result: "
            + Ascii.toLowerCase(sentence.charAt(0))
            + sentence.substring(1)
        : sentence;
  }

  /** The words after "its tours are". */
  String finding(Comparison comparison) {
    return amount(comparison)
        + support(comparison)
        + chance(comparison)
        + time(comparison)
        + remarks(comparison);
  }

  /** Whether a control, which ignores the weights, fails to be the heavier. */
  static boolean isIdleControl(Comparison comparison) {
    Estimate weight = comparison.weight();
    boolean isHeavier =
        (weight.wins() == 0 && weight.losses() > weight.ties())
            || (weight.factor().mean() > 1 && weight.isClearAmong(1));
    return comparison.configuration().control() && !isHeavier;
  }

  boolean flips(Comparison whole) {
    return judgedFamilies(whole).stream().map(Comparison::direction).distinct().count() > 1;
  }

  private List<Comparison> judgedFamilies(Comparison whole) {
    return comparisons.byFamily(whole).stream().filter(each -> !each.isWithheld()).toList();
  }

  private String onFamily(Comparison part) {
    return amount(part)
        + " on "
        + part.family()
        + (chance(part).isEmpty() ? "" : " (may be chance)");
  }

  /** The words before "7.0% heavier". */
  private static String subject(Comparison comparison) {
    Optional<String> axis = soleChange(comparison);
    if (axis.isEmpty()) {
      return "Compared with %s, the tours of %s are "
          .formatted(comparison.against().label(), comparison.configuration().label());
    }
    return "With %s in place of %s, the tours of %s are "
        .formatted(
            (comparison.configuration().control() ? "the control " : "")
                + side(comparison.configuration(), comparison.against(), axis.get()),
            side(comparison.against(), comparison.configuration(), axis.get()),
            shared(comparison));
  }

  /** For a row of a chart, where two full names would be cut just where they differ. */
  public static String quotient(Comparison comparison) {
    Design.Named own = comparison.configuration();
    Design.Named other = comparison.against();
    return soleChange(comparison)
        .map(
            axis ->
                "%s ÷ %s in %s"
                    .formatted(side(own, other, axis), side(other, own, axis), shared(comparison)))
        .orElse(own.label() + " ÷ " + other.label());
  }

  private static String topic(Comparison comparison) {
    return soleChange(comparison)
        .map(
            axis ->
                "the %s in %s, %s against %s"
                    .formatted(
                        axis.replace('-', ' '),
                        shared(comparison),
                        comparison.configuration().axes().get(axis),
                        comparison.against().axes().get(axis)))
        .orElse(comparison.configuration().label() + " against " + comparison.against().label());
  }

  /**
   * The one axis in which two configurations of one algorithm differ, unless the user named them.
   */
  private static Optional<String> soleChange(Comparison comparison) {
    boolean given = comparison.configuration().given() || comparison.against().given();
    List<String> axes = comparison.changed();
    return axes.stream()
        .findFirst()
        .filter(axis -> axes.size() == 1 && !given && !axis.equals(Axes.ALGORITHM));
  }

  /** One side's value, with the axes that only it uses. */
  private static String side(Design.Named own, Design.Named other, String axis) {
    String value =
        axis.equals(Axes.SEARCH) && own.search().isPresent()
            ? "the " + Names.guesses(own.search().get())
            : Names.setting(axis, own.axes().getOrDefault(axis, ""));
    return Names.with(
        value,
        Optional.empty(),
        Maps.filterKeys(own.axes(), each -> !other.axes().containsKey(each)));
  }

  private static String shared(Comparison comparison) {
    Design.Named own = comparison.configuration();
    return Names.of(
        Maps.difference(own.axes(), comparison.against().axes()).entriesInCommon(),
        own.search().filter(mode -> own.search().equals(comparison.against().search())));
  }

  private static String amount(Comparison comparison) {
    double factor = comparison.weight().factor().mean();
    if (factor == 1) {
      return comparison.weight().wins() == 0 ? "of the same weight" : "as heavy on average";
    }
    return Digits.percent(Math.abs(factor - 1)) + (factor > 1 ? "% heavier" : "% lighter");
  }

  /** The interval of that amount, and what it rests on. */
  private static String support(Comparison comparison) {
    Interval factor = comparison.weight().factor();
    long samples = comparison.weight().samples();
    String range =
        factor.mean() < 1
            ? Digits.range(1 - factor.high(), 1 - factor.low(), Digits::percent)
            : Digits.range(factor.low() - 1, factor.high() - 1, Digits::percent);
    return " (%s%s%s)"
        .formatted(
            Double.isNaN(factor.low()) ? "" : "95% interval " + range + "; ",
            Digits.count(comparison.instances(), "instance"),
            samples < comparison.instances() ? " in " + Digits.count(samples, "sample") : "");
  }

  private String chance(Comparison comparison) {
    if (comparisons.isClear(comparison) || comparison.direction() == 0) {
      return "";
    }
    if (comparison.weight().samples() < FEWEST_SAMPLES) {
      return ", which may be chance with fewer than " + FEWEST_SAMPLES + " samples";
    }
    String many = " among " + comparisons.tests(comparison) + " comparisons";
    return ", which may be chance" + (comparison.weight().isClearAmong(1) ? many : "");
  }

  private String time(Comparison comparison) {
    double factor = comparison.time().factor().mean();
    return comparisons.isTimeClear(comparison) && Math.abs(Math.log(factor)) >= NOTABLE_TIME
        ? ", and take " + Digits.significant(factor, 2) + " times as long"
        : "";
  }

  private static String remarks(Comparison comparison) {
    return comparison.remarks().stream().map(remark -> "; " + remark).collect(joining());
  }

  private static String whyNot(Comparison comparison) {
    String remedy = comparison.doubts().iterator().next().remedy();
    return Digits.list(comparison.remarks()) + (remedy.isEmpty() ? "" : "; " + remedy);
  }
}

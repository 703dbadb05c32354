package org.nmtsp.lp;

/** The state of the columns, and then of one variable for each row, which is its activity. */
final class Variables {
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double[] value;

  /** The reduced costs. That of a row's variable is the row's dual value. */
  final double[] reduced;

  /** The way in which a variable can enter the basis: 1 up, -1 down, and 0 if basic or fixed. */
  final double[] side;

  /** A basic variable's steepest-edge weight, NaN if that is unknown, and 0 for any other. */
  final double[] weight;

  Variables(int count) {
    cost = new double[count];
    lower = new double[count];
    upper = new double[count];
    value = new double[count];
    reduced = new double[count];
    side = new double[count];
    weight = new double[count];
  }

  Variables(Variables other) {
    cost = other.cost.clone();
    lower = other.lower.clone();
    upper = other.upper.clone();
    value = other.value.clone();
    reduced = other.reduced.clone();
    side = other.side.clone();
    weight = other.weight.clone();
  }

  int count() {
    return cost.length;
  }

  boolean isBasic(int j) {
    return weight[j] != 0;
  }

  /** Makes a variable nonbasic at a bound. */
  void rest(int j, boolean atUpper) {
    value[j] = atUpper ? upper[j] : lower[j];
    side[j] = lower[j] == upper[j] ? 0 : atUpper ? -1 : 1;
    weight[j] = 0;
  }
}

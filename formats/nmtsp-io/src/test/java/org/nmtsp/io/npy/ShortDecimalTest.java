package org.nmtsp.io.npy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmtsp.fixtures.Tries;

class ShortDecimalTest {
  @Test
  void itAgreesWithTheShortestText() {
    SplittableRandom random = new SplittableRandom(1);
    ShortDecimal decimal = new ShortDecimal();
    int tries = Tries.of(2_000_000);
    int taken = 0;
    for (int i = 0; i < tries; i++) {
      double any = Math.pow(10, random.nextDouble(-5, 16));
      double wide =
          switch (i % 5) {
            case 0 -> Math.scalb(1.0, random.nextInt(-14, 50));
            case 1 ->
                new BigDecimal(any).round(new MathContext(random.nextInt(1, 18))).doubleValue();
            default -> any;
          };
      boolean single = i % 2 == 0;
      if (decimal.take(single ? (float) wide : wide, single)) {
        taken++;
        BigDecimal text =
            new BigDecimal(
                single
                    ? NumberOutput.toString((float) wide, true)
                    : NumberOutput.toString(wide, true));
        assertThat(BigDecimal.valueOf(decimal.digits, decimal.scale).toPlainString())
            .isEqualTo(text.stripTrailingZeros().toPlainString());
      }
    }
    assertThat(taken).isGreaterThan(tries / 2);
  }
}

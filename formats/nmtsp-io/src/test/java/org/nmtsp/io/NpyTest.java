package org.nmtsp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.NmtspException;

class NpyTest {
  private static byte[] npy(String type, String fortran, String shape, String numbers) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n".formatted(type, fortran, shape);
    ByteBuffer out = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    out.put("\u0093NUMPY\1\0".getBytes(ISO_8859_1)).putShort((short) header.length());
    out.put(header.getBytes(ISO_8859_1));
    out.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (String number : Splitter.on(' ').split(numbers)) {
      switch (type.substring(1)) {
        case "f4" -> out.putFloat(Float.parseFloat(number));
        case "i8" -> out.putLong(Long.parseLong(number));
        case "u2" -> out.putShort((short) Integer.parseInt(number));
        default -> out.putDouble(Double.parseDouble(number));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <f8 | False | 2, 2    | 0 0.1 Infinity 0         | ''             | 0.1 -
          >f4 | False | 2, 2    | NaN 0.1 2.7 NaN          | ''             | 0.1 2.7
          <i8 | True  | 2L, 2L  | 0 3 9007199254740993 0   | ''             | 9007199254740993 3
          <u2 | False | 1, 2, 2 | 0 65535 1 0              | ''             | 65535 1
          <f8 | False | 3, 3    | 0 1 2 0 0 3 0 0 0        | symmetrize=max | 1 2 1 3 2 3
          <f8 | True  | 3, 2    | 0 300 0 0 0 400          | layout=xy      | 300 400 300 500 400 500
          """)
  void reads(
      String type, String fortran, String shape, String numbers, String hints, String weights) {
    assertThat(Input.of(npy(type, fortran, shape, numbers), hints).weights()).isEqualTo(weights);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <f8  | 2, 2         | 0 NaN 1 0         | row 1, column 2: 'NaN'
          <f8  | 2, 2         | 0 1 1             | cut short
          <f8  | 2, 2         | 0 1 1 0 5         | more follows
          <f8  | 3,           | 1 2 3             | squareform
          <f8  | 2, 2, 2      | 1                 | batch
          <c16 | 2, 2         | 1                 | '<c16'
          <f8  | 3, 3         | 0 1 2 0 0 3 0 0 0 | --symmetrize max
          <f8  | 20001, 20001 | 1                 | past the limit
          """)
  void refuses(String type, String shape, String numbers, String cause) {
    assertThatThrownBy(() -> Input.of(npy(type, "False", shape, numbers), ""))
        .isInstanceOf(NmtspException.class)
        .hasMessageContaining(cause);
  }
}

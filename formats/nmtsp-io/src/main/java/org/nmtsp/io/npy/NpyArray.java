package org.nmtsp.io.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.graph.Numbers;

/** The header of a two-dimensional array, and one pass over its numbers. */
final class NpyArray {
  private static final int MAX_HEADER = 10_000;
  private static final int MAX_ROWS = PointGraph.MOST;
  private static final int BLOCK = 128;
  private static final Pattern TYPE = entry("descr", "['\"]([<>|])([iu][1248]|f[48])['\"]");
  private static final Pattern ANY_TYPE = entry("descr", "(\\[|['\"][^'\"]*+)");
  private static final Pattern ORDER = entry("fortran_order", "(True|False)");
  private static final Pattern SHAPE = entry("shape", "\\(([\\d\\s,L]*+)\\)");

  /** Takes a number as the shortest decimal that stands for it, which is what Python prints. */
  interface Cells {
    void accept(int row, int column, String text);

    /**
     * A row, or in Fortran's order a column, before the text of each cell that is 0 in it only for
     * now.
     */
    void accept(int line, boolean isColumn, long[] digits, short[] scales);
  }

  /** Most numbers of a row or column, as {@code digits / 10^scale}. */
  private static final class Line {
    final ByteBuffer bytes;
    final long[] digits;
    final short[] scales;
    final BitSet asText = new BitSet();

    Line(ByteBuffer bytes, int length) {
      this.bytes = bytes;
      digits = new long[length];
      scales = new short[length];
    }
  }

  private final String name;
  private final InputStream in;
  private final ByteOrder order;
  private final String type;
  private final boolean byColumns;
  private final String shape;
  private final int rows;
  private final int columns;

  NpyArray(String name, InputStream in) throws IOException {
    this.name = name;
    this.in = in;
    String header = header(name, in);
    Matcher known = TYPE.matcher(header);
    if (!known.find()) {
      String found = find(name, ANY_TYPE, header);
      throw new InputException(
          ("%s: the array's type is %s, but nmtsp reads integers, float32 and float64; save "
                  + "array.astype(float)")
              .formatted(name, found.equals("[") ? "a record" : quote(found.substring(1))));
    }
    order = known.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    type = known.group(2);
    byColumns = find(name, ORDER, header).equals("True");
    shape = find(name, SHAPE, header).replaceAll("[\\sL]", "");
    List<Long> sizes =
        Splitter.on(',')
            .omitEmptyStrings()
            .splitToStream(shape)
            .map(size -> Numbers.count(size, cause -> new InputException(name + ": " + cause)))
            .toList();
    // A batch of one instance is that instance.
    while (sizes.size() > 2 && sizes.get(0) == 1) {
      sizes = sizes.subList(1, sizes.size());
    }
    if (sizes.size() != 2 || sizes.contains(0L)) {
      throw wrongShape(name, shape);
    }
    if (Math.max(sizes.get(0), sizes.get(1)) > MAX_ROWS) {
      throw new LimitException(
          name + ": the array is past the limit of " + MAX_ROWS + " rows or columns");
    }
    rows = sizes.get(0).intValue();
    columns = sizes.get(1).intValue();
  }

  private static Pattern entry(String key, String value) {
    return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value);
  }

  private static String find(String name, Pattern entry, String header) {
    Matcher matcher = entry.matcher(header);
    if (!matcher.find()) {
      throw new InputException(name + ": the .npy header is damaged: " + quote(header));
    }
    return matcher.group(1);
  }

  private static String header(String name, InputStream in) throws IOException {
    byte[] start = take(name, in, NpyReader.MAGIC.length() + 2);
    int version = start[NpyReader.MAGIC.length()];
    if (!new String(start, ISO_8859_1).startsWith(NpyReader.MAGIC) || version < 1 || version > 3) {
      throw new InputException(name + ": is no .npy file of version 1, 2 or 3");
    }
    byte[] bytes = Arrays.copyOf(take(name, in, version == 1 ? 2 : 4), Long.BYTES);
    long length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong();
    if (length > MAX_HEADER) {
      throw new LimitException(
          name + ": the .npy header is past the limit of " + MAX_HEADER + " bytes");
    }
    return new String(take(name, in, (int) length), ISO_8859_1);
  }

  private static byte[] take(String name, InputStream in, int count) throws IOException {
    return fill(name, in, new byte[count]);
  }

  @CanIgnoreReturnValue
  private static byte[] fill(String name, InputStream in, byte[] bytes) throws IOException {
    if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
      throw new InputException(name + ": the .npy file is cut short");
    }
    return bytes;
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  boolean isReal() {
    return type.charAt(0) == 'f';
  }

  InputException wrongShape() {
    return wrongShape(name, shape);
  }

  private static InputException wrongShape(String name, String shape) {
    return new InputException(
        ("%s: the array's shape is (%s), but nmtsp reads a matrix (n,n), or points or edges (n,2)"
             + " and (n,3); save one instance of a batch, and the squareform of a condensed matrix")
            .formatted(name, shape));
  }

  Numbers.Position position(int row, int column) {
    return cause ->
        new InputException(name + ": row " + (row + 1) + ", column " + (column + 1) + ": " + cause);
  }

  void forEach(Cells cells) throws IOException {
    int length = byColumns ? rows : columns;
    int count = byColumns ? columns : rows;
    int width = type.charAt(1) - '0';
    List<byte[]> buffers = new ArrayList<>();
    for (int first = 0; first < count; first += BLOCK) {
      int lines = Math.min(BLOCK, count - first);
      for (int k = 0; k < lines; k++) {
        if (k == buffers.size()) {
          buffers.add(new byte[length * width]);
        }
        fill(name, in, buffers.get(k));
      }
      List<byte[]> block = buffers.subList(0, lines);
      int i = first;
      for (Line line :
          Parallel.map(
              length < BLOCK ? 1 : Runtime.getRuntime().availableProcessors(),
              block,
              bytes -> decode(bytes, width))) {
        int own = i++;
        if (length == count) {
          line.asText.set(own);
        }
        cells.accept(own, byColumns, line.digits, line.scales);
        line.asText.stream()
            .forEach(
                j ->
                    cells.accept(
                        byColumns ? j : own,
                        byColumns ? own : j,
                        next(line.bytes.position(j * width))));
      }
    }
    if (in.read() >= 0) {
      throw new InputException(name + ": more follows the array; save one array in a file");
    }
  }

  /** Negative numbers, and any that are hard, are left to their text. */
  private Line decode(byte[] raw, int width) {
    ByteBuffer bytes = ByteBuffer.wrap(raw).order(order);
    Line line = new Line(bytes, raw.length / width);
    ShortDecimal decimal = new ShortDecimal();
    boolean real = isReal();
    for (int j = 0, at = 0; at < raw.length; j++, at += width) {
      boolean plain =
          real
              ? decimal.take(width == 4 ? bytes.getFloat(at) : bytes.getDouble(at), width == 4)
              : decimal.take(
                  switch (width) {
                    case 8 -> bytes.getLong(at);
                    case 4 -> bytes.getInt(at);
                    case 2 -> bytes.getShort(at);
                    default -> bytes.get(at);
                  });
      if (plain) {
        line.digits[j] = decimal.digits;
        line.scales[j] = (short) decimal.scale;
      } else {
        line.asText.set(j);
      }
    }
    return line;
  }

  private String next(ByteBuffer bytes) {
    return switch (type) {
      case "f8" -> NumberOutput.toString(bytes.getDouble(), true);
      case "f4" -> NumberOutput.toString(bytes.getFloat(), true);
      case "i8" -> Long.toString(bytes.getLong());
      case "i4" -> Integer.toString(bytes.getInt());
      case "i2" -> Short.toString(bytes.getShort());
      case "i1" -> Byte.toString(bytes.get());
      case "u8" -> Long.toUnsignedString(bytes.getLong());
      case "u4" -> Integer.toUnsignedString(bytes.getInt());
      case "u2" -> Integer.toString(Short.toUnsignedInt(bytes.getShort()));
      default -> Integer.toString(Byte.toUnsignedInt(bytes.get()));
    };
  }
}

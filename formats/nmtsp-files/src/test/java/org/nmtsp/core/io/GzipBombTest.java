package org.nmtsp.core.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;

class GzipBombTest {
  @Test
  void aBombIsRefusedLongBeforeItIsRead() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write("# a comment\n".repeat(1_000_000).getBytes(StandardCharsets.UTF_8));
    }
    Source bomb =
        Sources.of(
            "t",
            Bytes.concat(Collections.nCopies(100, member.toByteArray()).toArray(byte[][]::new)));
    try (InputStream in = bomb.open()) {
      assertThatThrownBy(() -> in.readNBytes(1 << 24))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("times its size");
    }
  }
}

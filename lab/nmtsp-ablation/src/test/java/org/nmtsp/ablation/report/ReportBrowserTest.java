package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.render.Chromium;

class ReportBrowserTest {
  /** Counts what the browser laid out, and lists the faults. */
  private static final String PROBE =
      """
      <script>
      const all = (selector, root = document) => [...root.querySelectorAll(selector)];
      const faults = [];
      all('details').forEach(fold => fold.open = true);
      for (const svg of all('svg')) {
        const frame = svg.getBoundingClientRect();
        const texts = all('text', svg).map(text => [text.textContent, text.getBoundingClientRect()]);
        if (frame.width < 300 || frame.height < 50 || texts.length < 4) faults.push('empty chart');
        texts.forEach(([label, a], i) => {
          if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.bottom > frame.bottom + 1) faults.push('cut off: ' + label);
          for (const [other, b] of texts.slice(0, i))
            if (a.left + 1 < b.right && b.left + 1 < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom) faults.push(label + ' overlaps ' + other);
        });
      }
      const ids = all('[id]').map(element => element.id);
      if (new Set(ids).size < ids.length) faults.push('repeated id');
      if (all('a').some(link => !ids.includes(link.hash.slice(1)))) faults.push('dead link');
      if (all('script, link, [src]').length > 1) faults.push('active content');
      if (document.documentElement.scrollWidth > innerWidth) faults.push('too wide');
      document.body.textContent = `${all('svg').length} charts, ${all('#summary table')[0].tBodies[0].rows.length} rows, faults: [${faults}]`;
      </script>
      """;

  @TempDir Path dir;

  @Test
  void thirtyConfigurationsStayReadable() throws Exception {
    assertThat(probe(SampleRows.grid(6, 8, 2))).isEqualTo("10 charts, 30 rows, faults: []");
  }

  @Test
  void hostileLabelsStayText() throws Exception {
    assertThat(probe(SampleRows.hostile())).isEqualTo("8 charts, 3 rows, faults: []");
  }

  /** The page's policy forbids every script, so the probe runs in a copy without it. */
  private String probe(List<TrialRow> rows) throws Exception {
    SampleRows.write(dir, rows);
    String page = Files.readString(dir.resolve("report.html"));
    assertThat(page).contains("default-src 'none'");
    Path copy =
        Files.writeString(
            dir.resolve("probe.html"), page.replace("Content-Security-Policy", "") + PROBE);
    return Chromium.dom(copy, dir).replaceAll("(?s).*<body>|</body>.*", "").strip();
  }
}

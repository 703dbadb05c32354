package org.nmtsp.render;

/** The shell of a page: one file, which runs no script and loads nothing. */
public final class HtmlPage {
  private static final String STYLE =
      """
      :root { color-scheme: light; --ink: #1c2430; --muted: #5b6675; --line: #dde2e9; --accent: #0b62a4; }
      body { margin: 0; color: var(--ink); background: #fff; font: 15px/1.5 system-ui, sans-serif; }
      main { max-width: 1120px; margin: 0 auto; padding: 28px 20px 64px; }
      h1 { font-size: 1.8em; margin: 0 0 .2em; }
      h2 { font-size: 1.3em; margin: 2em 0 .4em; padding-top: .8em; border-top: 1px solid var(--line); }
      h3 { font-size: 1.05em; margin: 1.6em 0 .4em; }
      h1, h3, p { overflow-wrap: anywhere; }
      p { max-width: 84ch; margin: .4em 0; }
      a { color: var(--accent); }
      .muted, figcaption { color: var(--muted); font-size: .92em; }
      .scroll { overflow-x: auto; margin: 12px 0; }
      table { border-collapse: collapse; font-size: .9em; font-variant-numeric: tabular-nums; }
      th, td { padding: 4px 8px; text-align: left; vertical-align: top; }
      th { vertical-align: bottom; border-bottom: 2px solid var(--ink); }
      td { border-bottom: 1px solid var(--line); white-space: nowrap; }
      td.long { min-width: 24ch; max-width: 56ch; white-space: normal; overflow-wrap: anywhere; }
      tbody tr:hover { background: #f3f6fa; }
      .number { text-align: right; }
      figure { margin: 14px 0; overflow-x: auto; }
      figure > svg { display: block; max-width: 100%; height: auto; }
      @media screen and (max-width: 760px) { figure > svg { max-width: none; } }
      @media print { figure, tr { break-inside: avoid; } }
      """;

  private HtmlPage() {}

  /** A whole page. The title is text; the body is HTML, whose labels the caller has escaped. */
  public static String of(String title, String body) {
    return of(title, "", body);
  }

  /** The same, with further CSS rules. */
  public static String of(String title, String css, String body) {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <title>%1$s</title>
    <style>
    %2$s</style>
    </head>
    <body><main>
    <h1>%1$s</h1>
    %3$s</main></body>
    </html>
    """
        .formatted(Markup.html(title), STYLE + css, body);
  }
}

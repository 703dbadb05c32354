package org.nmtsp.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  @Test
  void htmlEscapesTagsQuotesAndControls() {
    assertThat(Markup.html("<b a=\"1\" c='2'>&\033[0m"))
        .isEqualTo("&lt;b a=&quot;1&quot; c=&#39;2&#39;&gt;&amp; [0m");
  }

  @Test
  void plainKeepsWholeCharactersAndDropsWhatXmlForbids() {
    assertThat(Markup.plain("é😀" + (char) 0xD800 + (char) 0xFFFF + (char) 0x202E + "\0\n."))
        .isEqualTo("é😀     .");
  }

  @Test
  void latexEscapesEverySpecialCharacter() {
    assertThat(Latex.text("[\\input{a}")).isEqualTo("{[}\\textbackslash{}input\\{a\\}");
    assertThat(Latex.text("$&#_%\n*")).isEqualTo("\\$\\&\\#\\_\\% {*}");
    assertThat(Latex.text("^^5c")).isEqualTo("\\textasciicircum{}".repeat(2) + "5c");
    assertThat(Latex.text("~<")).isEqualTo("\\textasciitilde{}\\textless{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-1+1", "@SUM(A1)", "  =1", "\"=1"})
  void aFormulaBecomesText(String cell) {
    assertThat(Markup.csvCell(cell)).isEqualTo("'" + cell);
  }

  @Test
  void aFormulaCannotHideBehindATabOrASemicolon() {
    assertThat(Markup.csvCell("\t=1")).isEqualTo("' =1");
    assertThat(Markup.csvCell("a;=1")).isEqualTo("a;'=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-3", "-0.5", "a=b", "", "held-karp"})
  void numbersAndWordsStayAsTheyAre(String cell) {
    assertThat(Markup.csvCell(cell)).isEqualTo(cell);
  }
}

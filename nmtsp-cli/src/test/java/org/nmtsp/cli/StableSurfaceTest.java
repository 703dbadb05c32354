package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.spi.Plugin;

class StableSurfaceTest {
  /** What docs/stability.md lists, with the classes nested in those. */
  private static final Pattern STABLE =
      Pattern.compile(
          """
          org[.]nmtsp[.](
            (api|testkit|core[.]verify|algorithms[.](search|steps)|io[.]jgrapht)[.].*
            | ablation[.](Study|TrialRow)
            | core[.](Nmtsp|Analysis|plugin[.]Catalog|triangle[.]Excess[$]Violation)
            | core[.](graph[.](Graphs|MatrixGraph)|generate[.]Family|io[.](Sources|tsplib[.]TourFile))
            | core[.]tree[.](Edges|Costs|SpanningTree|EulerTour|Shortcut)
          )([$].*)?
          """,
          Pattern.COMMENTS);

  @Test
  void noStableMemberTakesOrReturnsAnInternalType() {
    List<String> leaks =
        ArchitectureTest.MAIN.stream()
            .filter(type -> isStable(type) && isVisible(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> isVisible(member) && !member.isAnnotatedWith(Deprecated.class))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(
                            type -> type.getName().startsWith("org.nmtsp") && !isStable(type)))
            .map(member -> member.getFullName())
            .toList();
    assertThat(leaks).isEmpty();
  }

  /** ALG.1 hands a directed table to its directed form, which is another algorithm. */
  @ParameterizedTest
  @ValueSource(strings = {"paper", "chains"})
  void theBuiltInAlgorithmsUseOnlyWhatAPluginCan(String part) {
    String own = "org.nmtsp.algorithms." + part;
    List<String> internal =
        ArchitectureTest.MAIN.stream()
            .filter(type -> type.getPackageName().equals(own))
            .filter(type -> !type.isAssignableTo(Plugin.class))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
            .filter(type -> type.getName().startsWith("org.nmtsp") && !isStable(type))
            .filter(type -> !type.getPackageName().equals(own))
            .map(JavaClass::getSimpleName)
            .toList();
    assertThat(internal).isSubsetOf("DirectedAlg1");
  }

  @ParameterizedTest
  @CsvSource({
    "CITATION.cff, 'version: %s'",
    "docs/guide/1-first-solve.md, nmtsp-%s.tar.gz",
    "docs/guide/6-use-from-java.md, <version>%s</version>",
    "plugins/example/pom.xml, <nmtsp.version>%s<"
  })
  void filesForUsersNameTheVersionOfTheRootPom(String file, String form) throws IOException {
    String version =
        Files.readString(Cli.ROOT.resolve("pom.xml"))
            .replaceAll("(?s).*<revision>|</revision>.*", "");
    assertThat(Files.readString(Cli.ROOT.resolve(file))).contains(form.formatted(version));
  }

  private static boolean isStable(JavaClass type) {
    return STABLE.matcher(type.getName()).matches();
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }
}

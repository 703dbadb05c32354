package org.nmtsp.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.spi.Id;
import org.nmtsp.core.Nmtsp;

class ArchitectureTest {
  static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.contains("-tests.jar") && !location.contains("/test-classes/"))
          .importPackages("org.nmtsp");

  @Test
  void apiNeedsOnlyGuavaAndAnnotations() {
    classes()
        .that()
        .resideInAPackage("org.nmtsp.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.nmtsp.api..",
            "java..",
            "com.google.common..",
            "org.jspecify..",
            "jakarta.inject..")
        .check(MAIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"io", "matching", "exact", "algorithms", "cli"})
  void noModuleCompilesAgainstALeafModule(String module) {
    String inside = "org.nmtsp." + module + "..";
    classes()
        .that()
        .resideInAPackage(inside)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(inside)
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLineCompilesAgainstAblations() {
    classes()
        .that()
        .resideInAPackage("org.nmtsp.ablation..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage("org.nmtsp.ablation..", "org.nmtsp.cli..")
        .check(MAIN);
  }

  @Test
  void coreNeedsNoLibraryForTablesSpecsOrStatistics() {
    noClasses()
        .that()
        .resideInAPackage("org.nmtsp.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache..", "org.dhatim..", "org.snakeyaml..", "org.hipparchus..")
        .check(MAIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper.alg2", "paper.alg4", "ttour"})
  void theStepsOfOneAlgorithmServeNoOther(String algorithm) {
    String inside = "org.nmtsp.algorithms." + algorithm;
    noClasses()
        .that()
        .resideOutsideOfPackage(inside)
        .and()
        .doNotHaveSimpleName("PaperAlgorithms")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(inside)
        .check(MAIN);
  }

  @Test
  void thePartsOfTheCommandLineFormNoCycle() {
    slices().matching("org.nmtsp.cli.(*)..").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void thePartsOfTheReadersFormNoCycle() {
    slices().matching("org.nmtsp.io.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void algorithmsNameNoOracleImplementation() {
    noClasses()
        .that()
        .resideInAnyPackage("org.nmtsp.algorithms.paper..", "org.nmtsp.algorithms.search..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.nmtsp.algorithms.metric..",
            "org.nmtsp.algorithms.improve..",
            "org.nmtsp.algorithms.cover..")
        .check(MAIN);
  }

  @Test
  void onlyTheWiringTouchesGuice() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.nmtsp.core.plugin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(MAIN);
  }

  @Test
  void everyBuiltInIsFoundByTheServiceLoader() {
    assertThat(Nmtsp.create().catalog().all())
        .extracting(entry -> entry.type().getName())
        .containsExactlyInAnyOrderElementsOf(
            MAIN.stream()
                .filter(type -> type.isAnnotatedWith(Id.class))
                .map(type -> type.getName())
                .toList());
  }
}

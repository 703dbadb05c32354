package org.nmtsp.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.tree.SubsetPaths;

class ArchitectureTest {
  static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.contains("-tests.jar") && !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("/org/nmtsp/fixtures/"))
          .importPackages("org.nmtsp");

  private static final Map<String, String> PARTS =
      Map.of(
          "kernel",
              "core[.](bound|concurrent|directed|generate|graph|lift|network|points|repair|tree|triangle)",
          "check", "core[.](claim|proof|reduce|verify)",
          "files", "core[.]io([.]tsplib)?",
          "external", "algorithms[.]metric[.]external");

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
  @CsvSource({
    "kernel, api",
    "render, api",
    "lp, api kernel",
    "check, api kernel",
    "files, api kernel check",
    "core, api kernel check files",
    "io, api kernel files",
    "matching, api kernel",
    "exact, api kernel lp check",
    "algorithms, api kernel lp",
    "external, api kernel files",
    "ablation, api kernel check files core render",
    "python, api kernel files core",
    "cli, api kernel check files core render python ablation"
  })
  void aModuleCompilesOnlyAgainstThoseBelowIt(String module, String below) {
    classes()
        .that(in(module))
        .should()
        .onlyDependOnClassesThat(in(module + " " + below).or(not(resideInAPackage("org.nmtsp.."))))
        .check(MAIN);
  }

  @Test
  void theKernelTheProgrammesAndTheCheckerOpenNoFileAndNeedNoLibraryButGuava() {
    classes()
        .that(in("kernel lp check"))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "org.nmtsp..",
                    "java..",
                    "com.google.common..",
                    "org.jspecify..",
                    "jakarta.inject..",
                    "com.google.auto.service..",
                    "com.google.errorprone..")
                .and(not(nameMatching("java[.](nio[.](file|channels)[.].*|io[.].*File.*)"))))
        .check(MAIN);
  }

  @Test
  void theCheckerCannotCallASolver() {
    noClasses()
        .that(in("check"))
        .should()
        .dependOnClassesThat(
            assignableTo(Extension.class)
                .or(
                    belongToAnyOf(
                        Context.class, Prover.class, SubsetPaths.class, NearestNeighborTour.class)))
        .check(MAIN);
  }

  @Test
  void noTwoClassesOfOneModuleShareAName() {
    assertThat(
            MAIN.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(type -> moduleOf(type) + " " + type.getSimpleName()))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandsOfAblationsCompileAgainstThem() {
    noClasses()
        .that(in("cli"))
        .and()
        .haveNameNotMatching(".*[.](Ablate|Worst)[^.]*")
        .should()
        .dependOnClassesThat(in("ablation"))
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
  @ValueSource(strings = {"paper", "ttour", "walk"})
  void whatAlgorithmsShareIsInTheSteps(String algorithm) {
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
        .resideInAnyPackage(
            "org.nmtsp.algorithms.paper..",
            "org.nmtsp.algorithms.steps..",
            "org.nmtsp.algorithms.chains..",
            "org.nmtsp.algorithms.search..")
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

  private static DescribedPredicate<JavaClass> in(String modules) {
    List<String> names = List.of(modules.split(" "));
    return DescribedPredicate.describe(
        "in " + modules, type -> names.contains(moduleOf(type.getBaseComponentType())));
  }

  /**
   * Stable types keep their packages, so four modules share org.nmtsp.core. The external oracle
   * stands apart, as the one algorithm that needs files.
   */
  private static String moduleOf(JavaClass type) {
    String name = type.getPackageName();
    return PARTS.entrySet().stream()
        .filter(part -> name.matches("org[.]nmtsp[.]" + part.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name.replaceFirst("org[.]nmtsp[.](\\w+).*", "$1"));
  }
}

package dev.stablematching;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout of docs/design.md: imports run one way. */
class LayeringTest {
  private static final String ROOT = "dev.stablematching";
  private static final String INTERNAL = ROOT + ".internal..";
  private static final String[] FRONT_ENDS = {ROOT + ".cli..", ROOT + ".flatzinc", ROOT + ".bench"};
  private static final String READERS = ROOT + ".io.internal.";
  private static final List<String> STAGES =
      List.of(
          "vocabulary",
          "source",
          "formats",
          "evidence.names",
          "evidence.columns",
          "evidence.sides",
          "reading",
          "market",
          "matching",
          "page");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void theRootHoldsThePublicApiAlone() {
    classes()
        .that()
        .resideInAnyPackage(ROOT, ROOT + ".io")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(PRODUCT);
  }

  @Test
  void nothingInternalLooksUp() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL)
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + "..").and(resideOutsideOfPackage(INTERNAL)))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void algorithmsKnowNothingOfChoco() {
    noClasses()
        .that(resideInAPackage(INTERNAL).and(resideOutsideOfPackage("..internal.propagator..")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.chocosolver..")
        .check(PRODUCT);
  }

  @Test
  void eachStageOfTheReadersKnowsOnlyThoseBeforeIt() {
    for (int index = 0; index < STAGES.size(); index++) {
      String[] known =
          Stream.concat(
                  STAGES.stream().limit(index + 1L).map(stage -> READERS + stage),
                  Stream.of(ROOT, ROOT + ".internal", ROOT + ".internal.market"))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(READERS + STAGES.get(index))
          .should()
          .dependOnClassesThat(resideInAPackage(ROOT + "..").and(resideOutsideOfPackages(known)))
          .check(PRODUCT);
    }
    classes()
        .that()
        .resideInAPackage(READERS + ".")
        .should()
        .resideInAnyPackage(STAGES.stream().map(stage -> READERS + stage).toArray(String[]::new))
        .andShould()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(ROOT + ".io..")
        .check(PRODUCT);
  }

  /** They may share the small utilities that lie in {@code internal} itself. */
  @Test
  void frontEndsSolveThroughThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".internal.*..")
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    classes()
        .that()
        .resideInAnyPackage(ROOT, INTERNAL)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            ROOT,
            INTERNAL,
            "java..",
            "org.chocosolver.memory..",
            "org.chocosolver.solver..",
            "org.chocosolver.util..",
            "org.jspecify..",
            "com.aparapi..",
            "com.sun.jna..")
        .check(PRODUCT);
  }
}

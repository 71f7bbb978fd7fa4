package rendez.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each module may know of the others. */
class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("rendez");

  private static void mayUse(String module, String... others) {
    String[] allowed =
        Stream.concat(
                Stream.of(module, "java..", "javax.annotation..", "org.jspecify.."),
                Stream.of(others))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(PRODUCT);
  }

  @Test
  void modulesUseOnlyWhatLiesBelowThem() {
    mayUse("rendez.grammars..", "org.antlr..");
    mayUse("rendez.solver.model..");
    mayUse("rendez.solver..", "org.apache.commons.math3..");
    mayUse("rendez.extractor..", "rendez.grammars..", "org.antlr..", "rendez.solver.model..");
  }

  @Test
  void antlrStopsAtTheSyntaxTreeBuilders() {
    noClasses()
        .that()
        .resideOutsideOfPackages("rendez.grammars..", "rendez.extractor.*.parse..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.antlr..", "rendez.grammars..")
        .check(PRODUCT);
  }

  @Test
  void theExtractorsPackagesFormNoCycle() {
    slices().matching("rendez.extractor.(**)").should().beFreeOfCycles().check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("rendez.extractor.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("rendez.extractor")
        .check(PRODUCT);
  }

  @Test
  void onlyItsOwnFrontEndAndTheEntryPointKnowALanguage() {
    for (String language : List.of("rendez.extractor.ada..", "rendez.extractor.occam..")) {
      noClasses()
          .that()
          .resideInAPackage("rendez.extractor.*..")
          .and()
          .resideOutsideOfPackage(language)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(language)
          .check(PRODUCT);
    }
  }

  @Test
  void theSolverDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("rendez.solver..")
        .should()
        .dependOnClassesThat(resideInAPackage("java.io..").or(resideInAPackage("java.nio.file..")))
        .check(PRODUCT);
  }

  @Test
  void theCommandsPackagesFormNoCycle() {
    slices().matching("rendez.cli.(*)..").should().beFreeOfCycles().check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("rendez.cli.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("rendez.cli")
        .check(PRODUCT);
  }

  /** These functions of {@link Math} may differ in their last bit from one machine to the next. */
  @Test
  void arithmeticIsTheSameOnEveryMachine() {
    noClasses()
        .should()
        .accessTargetWhere(
            target(owner(equivalentTo(Math.class)))
                .and(target(nameMatching("exp|expm1|log.*|pow|hypot|cbrt|a?(sin|cos|tan)[h2]?"))))
        .check(PRODUCT);
  }

  @Test
  void theSolversPackagesFormNoCycle() {
    slices().matching("rendez.solver.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}

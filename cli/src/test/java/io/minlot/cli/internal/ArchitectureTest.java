package io.minlot.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.minlot.solver.MinLot;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.minlot");

  @Test
  void theSolverNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("io.minlot.solver..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("io.minlot.solver..", "java..", "org.jspecify.annotations", "")
        .check(PRODUCT);
  }

  @Test
  void referencesAndBenchmarksSeeOnlyTheSolversPublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("io.minlot.reference..", "io.minlot.bench..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.minlot.solver.internal..")
        .check(PRODUCT);
  }

  @Test
  void referencesAndReportsRunNoFastSolver() {
    noClasses()
        .that()
        .resideInAnyPackage("io.minlot.reference..", "io.minlot.reports..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(MinLot.class)
        .check(PRODUCT);
  }
}

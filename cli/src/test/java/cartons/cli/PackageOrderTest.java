package cartons.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import cartons.cli.shared.Subcommand;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final JavaClasses CLI =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("cartons.cli");

  @Test
  void theArrowsRunOneWay() {
    slices().matching("cartons.(**)").should().beFreeOfCycles().check(CLI);
    noClasses()
        .that()
        .areAssignableTo(Subcommand.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Cartons.class)
        .check(CLI);
    noClasses()
        .that()
        .haveNameMatching(".*\\.Failure(Text|Details)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*Charts?")
        .check(CLI);
  }

  @Test
  void anExportedValidatorNeedsNoOtherClass() {
    classes()
        .that()
        .resideInAPackage("..plain")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.jspecify..",
            "..plain",
            "cartons.model",
            "cartons.checker",
            "cartons.solver")
        .check(CLI);
  }

  @Test
  void whatCommandsShareKnowsNoCommandAndNoForward() {
    noClasses()
        .that()
        .resideOutsideOfPackages("cartons.cli", "..command")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..command")
        .check(CLI);
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("cartons\\.harness\\.(fuzz|shrink|explain|wrong)\\..*")
        .check(CLI);
    noClasses()
        .that()
        .haveSimpleNameStartingWith("Failure")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..milk", "cartons.generator..")
        .check(CLI);
  }
}

package cartons.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.cli.shared.Subcommand;
import cartons.model.Printable;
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
  }

  @Test
  void noPackageHasMoreThanSixteenFiles() {
    assertThat(CLI.getPackage("cartons").getSubpackagesInTree())
        .filteredOn(each -> each.getName().startsWith("cartons.cli"))
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.getClasses())
                    .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
                    .hasSizeLessThanOrEqualTo(16));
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
  }

  /** Of {@code cartons.model}, they may use only {@code Printable}, which escapes any text. */
  @Test
  void whatCommandsShareKnowsNoProblem() {
    noClasses()
        .that()
        .resideInAnyPackage("cartons.cli.shared", "cartons.cli.report", "cartons.cli.files")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "..milk..",
                    "..judge..",
                    "..stress..",
                    "cartons.harness.contract..",
                    "cartons.model..",
                    "cartons.solver..",
                    "cartons.checker..",
                    "cartons.generator..",
                    "cartons.reference..")
                .and(not(type(Printable.class))))
        .check(CLI);
  }
}

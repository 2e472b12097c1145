package cartons.harness.stress;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of {@code stress} run one way. */
class StepOrderTest {
  private static final JavaClasses STRESS =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("cartons.harness.stress", "cartons.harness.engine");

  /** What each step may use of the others. */
  @ParameterizedTest
  @CsvSource({
    "input, input",
    "programs, input|programs",
    "evidence, input|programs|evidence",
    "examine, input|programs|evidence|examine",
    "schedule, input|programs|evidence|schedule",
    "review, input|programs|evidence|examine|schedule|review"
  })
  void eachStepUsesOnlyThoseBeforeIt(String step, String used) {
    noClasses()
        .that()
        .resideInAPackage("..stress." + step)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("cartons\\.harness\\.stress\\.(?!(" + used + ")\\.).*")
        .check(STRESS);
  }

  @Test
  void timeComesOnlyFromTheClock() {
    noClasses()
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(STRESS);
  }
}

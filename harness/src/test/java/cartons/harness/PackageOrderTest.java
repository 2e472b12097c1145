package cartons.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The folders follow the way of a program. */
class PackageOrderTest {
  private static final JavaClasses HARNESS =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("cartons.harness");

  private static final List<String> ORDER =
      List.of(
          "system",
          "build",
          "run",
          "program",
          "fuzz",
          "judge",
          "shrink",
          "wrong",
          "explain",
          "contract");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(
              Stream.concat(
                      Stream.of("cartons.harness"),
                      ORDER.subList(0, i).stream().map(name -> "cartons.harness." + name))
                  .toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage("cartons.harness." + ORDER.get(i))
          .check(HARNESS);
    }
    assertThat(HARNESS.getPackage("cartons.harness").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(ORDER);
    slices().matching("cartons.(**)").should().beFreeOfCycles().check(HARNESS);
  }

  @Test
  void runningKnowsOfBuildingOnlyTheExecutable() {
    noClasses()
        .that()
        .resideInAPackage("..run")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("cartons\\.harness\\.build\\.(?!Executable).*")
        .check(HARNESS);
  }

  @Test
  void theLaterStepsKnowOnlyCandidates() {
    noClasses()
        .that()
        .resideInAnyPackage("..fuzz", "..judge", "..shrink", "..explain")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..build", "..run", "..program")
        .check(HARNESS);
  }
}

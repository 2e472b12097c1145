package cartons.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final JavaClasses BENCH =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("cartons.bench");

  @Test
  void noPackageHasMoreThanSixteenFiles() {
    assertThat(BENCH.getPackage("cartons").getSubpackagesInTree())
        .filteredOn(each -> each.getName().startsWith("cartons.bench"))
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.getClasses())
                    .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
                    .hasSizeLessThanOrEqualTo(16));
  }

  @Test
  void theRacesAndJmhKnowNothingOfEachOther() {
    slices().matching("cartons.(**)").should().beFreeOfCycles().check(BENCH);
    noClasses()
        .that()
        .resideInAPackage("..race")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.openjdk.jmh..")
        .check(BENCH);
  }
}

package cartons.format;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.apiguardian.api.API.Status.INTERNAL;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** Each phase is a package, and imports run one way. */
class PackageOrderTest {
  private static final JavaClasses FORMAT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("cartons.format");

  /** What each package may use. Only the parser knows one rule from another. */
  private static final Map<String, String> USES =
      Map.ofEntries(
          Map.entry("number", ""),
          Map.entry("model", "number"),
          Map.entry("rule", "number model"),
          Map.entry("paste", "model"),
          Map.entry("lex", "model"),
          Map.entry("parse", "number model rule lex"),
          Map.entry("bounds", "number model"),
          Map.entry("explain", "number model bounds"),
          Map.entry("input", "number model bounds"),
          Map.entry("walk", "number model bounds input"),
          Map.entry("read", "number model bounds input walk"),
          Map.entry("draw", "number model bounds input walk"),
          Map.entry("edit", "number model bounds input walk"),
          Map.entry("cases", "number model bounds input walk draw edit"));

  @Test
  void eachPackageUsesOnlyThoseThatItMay() {
    assertThat(FORMAT.getPackage("cartons.format").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(USES.keySet());
    USES.forEach(
        (name, used) ->
            classes()
                .that()
                .resideInAPackage("cartons.format." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching(
                    "(?!(\\[+L)?cartons\\.).*|(\\[+L)?cartons\\.format\\.("
                        + name
                        + "|"
                        + used.replace(' ', '|')
                        + ")\\..*")
                .check(FORMAT));
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("cartons.(**)").should().beFreeOfCycles().check(FORMAT);
  }

  @Test
  void noPackageHasMoreThanSixteenFiles() {
    assertThat(FORMAT.getPackage("cartons.format").getSubpackagesInTree())
        .allSatisfy(
            each ->
                assertThat(each.getClasses())
                    .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
                    .hasSizeLessThanOrEqualTo(16));
  }

  @Test
  void whatOnePhaseHandsToTheNextHasOnlyFinalFields() {
    classes()
        .that()
        .resideInAPackage("..model")
        .or()
        .haveNameMatching(".*\\.(BoundedFormat.*|NameComparisons|InputValues)")
        .should()
        .haveOnlyFinalFields()
        .check(FORMAT);
  }

  @Test
  void noClassIsOffered() {
    assertThat(
            FORMAT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::reflect)
                .filter(each -> java.lang.reflect.Modifier.isPublic(each.getModifiers())))
        .isNotEmpty()
        .allMatch(each -> each.getAnnotation(API.class).status() == INTERNAL);
  }
}

package cartons.harness;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.apiguardian.api.API.Status.INTERNAL;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.engine.Screening;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** The folders follow the way of a program, and only the last of them know a problem. */
class PackageOrderTest {
  private static final JavaClasses HARNESS =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("cartons.harness");
  private static final List<String> ENGINE = List.of("system", "build", "run", "program", "engine");
  private static final List<String> PROBLEMS = List.of("stress", "milk", "judge", "contract");
  private static final List<String> FORWARDS = List.of("wrong", "fuzz", "shrink", "explain");
  private static final String MILK =
      "cartons\\.(model\\.(?!Printable)|solver|reference|checker|generator|harness\\.(milk|judge)).*";

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "cartons.harness." + name + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    List<String> order = Stream.of(ENGINE, PROBLEMS, FORWARDS).flatMap(List::stream).toList();
    for (int i = 1; i < order.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(order.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAPackage("cartons.harness." + order.get(i) + "..")
          .check(HARNESS);
    }
    assertThat(HARNESS.getPackage("cartons.harness").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(order);
  }

  @Test
  void noPackagesFormACycleButThroughAReleasedForward() {
    slices()
        .matching("cartons.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.describe("keep a forward", PackageOrderTest::keepsAForward),
            resideOutsideOfPackage("cartons.harness"))
        .check(HARNESS);
  }

  /** {@link #whatEveryStepSharesKnowsAProblemOnlyInReleasedForwards} holds their other members. */
  private static boolean keepsAForward(JavaClass type) {
    return type.getPackageName().equals("cartons.harness")
        && type.getMembers().stream().anyMatch(PackageOrderTest::isForward);
  }

  @Test
  void noPackageHasMoreThanSixteenFiles() {
    assertThat(HARNESS.getPackage("cartons").getSubpackagesInTree())
        .filteredOn(each -> each.getName().startsWith("cartons.harness"))
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.getClasses())
                    .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
                    .hasSizeLessThanOrEqualTo(16));
  }

  @Test
  void theEngineNamesNothingOfMilk() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ENGINE))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(MILK)
        .check(HARNESS);
  }

  @Test
  void whatEveryStepSharesKnowsAProblemOnlyInReleasedForwards() {
    assertThat(
            HARNESS.getPackage("cartons.harness").getClasses().stream()
                .flatMap(each -> each.getAccessesFromSelf().stream())
                .filter(
                    access ->
                        access
                            .getTargetOwner()
                            .getName()
                            .matches(MILK + "|cartons\\.harness\\.[a-z]+\\..*")))
        .isNotEmpty()
        .allMatch(access -> isForward(access.getOrigin()));
  }

  @Test
  void onlyAForwardCallsAForward() {
    assertThat(
            HARNESS.stream()
                .flatMap(each -> each.getCodeUnitCallsFromSelf().stream())
                .filter(
                    call ->
                        call.getTarget()
                            .resolveMember()
                            .filter(PackageOrderTest::isForward)
                            .isPresent()))
        .allMatch(call -> isForward(call.getOrigin()));
  }

  private static boolean isForward(HasAnnotations<?> member) {
    return member.tryGetAnnotationOfType(ReleasedForward.class.getName()).isPresent();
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
  void huntingAndShrinkingKnowOnlyCandidates() {
    noClasses()
        .that()
        .resideInAnyPackage("..engine", "..milk..", "..judge")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..build..", "..run", "..program")
        .check(HARNESS);
  }

  @Test
  void onlyScreeningChoosesAFastPath() {
    noClasses()
        .that()
        .resideInAnyPackage("..engine", "..milk..")
        .and()
        .doNotBelongToAnyOf(Screening.class)
        .should()
        .callMethod(Candidate.class, "fastPath")
        .orShould()
        .callMethod(Candidate.class, "withTimeLimit", DoubleUnaryOperator.class)
        .check(HARNESS);
  }

  @Test
  void noClassOfTheEngineOfMilkOrBelowBuildIsOffered() {
    assertThat(
            HARNESS.stream()
                .filter(
                    each ->
                        each.getPackageName().matches(".*\\.(engine|milk|build\\.[a-z]+)(\\..*)?"))
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::reflect)
                .filter(each -> java.lang.reflect.Modifier.isPublic(each.getModifiers())))
        .isNotEmpty()
        .allMatch(each -> each.getAnnotation(API.class).status() == INTERNAL);
  }
}

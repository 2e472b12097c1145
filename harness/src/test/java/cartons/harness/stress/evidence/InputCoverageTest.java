package cartons.harness.stress.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.NamedFiles;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.SupportProgram;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.programs.WordComparison;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of each warning on the inputs of a pass. */
class InputCoverageTest {
  private final Evidence evidence = new Evidence();
  private int made;

  private void saw(int count, Examination seen) {
    for (int i = 0; i < count; i++) {
      evidence.saw(StressInput.of((++made + "").getBytes(UTF_8), Origin.SMALL), seen);
    }
  }

  private void answered(int count) {
    IntStream.range(0, count).forEach(i -> answered(1, "answer " + i));
  }

  private void answered(int count, String answer) {
    saw(count, Examination.answered(answer.getBytes(UTF_8)));
  }

  private void repeated(int count) {
    StressInput first = StressInput.of("1".getBytes(UTF_8), Origin.SMALL);
    IntStream.range(0, count).forEach(i -> evidence.repeated(first));
  }

  private String gaps(boolean hasLargest) {
    SupportProgram brute = new SupportProgram("brute", input -> null);
    UserPrograms programs =
        new UserPrograms(
            List.of(),
            Optional.of(new Reference(brute, CheckedBuild.NONE, NamedFiles.NONE, "", false)),
            Optional.empty(),
            Optional.empty(),
            new WordComparison(OptionalDouble.empty(), false, "brute"),
            NamedFiles.NONE);
    return new InputCoverage(programs, evidence)
        .gaps(hasLargest).stream().map(Finding::text).collect(joining(" "));
  }

  private static void assertSays(String text, String wanted) {
    assertThat(text).matches(wanted == null ? "" : ".*" + wanted + ".*");
  }

  @ParameterizedTest
  @CsvSource({
    "30, REFUSED, 30,", "30, REFUSED, 31, 31 of 61.*Say more", "30, FAILED, 31, Mend that",
    "99, TOO_MUCH, 100, quicker reference", "100, TOO_MUCH, 200,", "100, REFUSED, 101, 101 of 201"
  })
  void mostAreSkipped(int judged, Examination.Kind kind, int skipped, String warning) {
    answered(judged);
    saw(skipped, Examination.of(kind, "why", ""));
    assertSays(gaps(false), warning);
  }

  @ParameterizedTest
  @CsvSource({
    "20, 0, 0,",
    "19, 18, 0, only 19 .*more --time",
    "19, 19, 0, Check the bounds",
    "2, 19, 0, only 2",
    "2, 20, 1,",
    "2, 20, 2, only 2",
    "1, 99, 0, was only 1"
  })
  void fewAreDistinct(int judged, int repeats, int refused, String warning) {
    answered(judged);
    repeated(repeats);
    saw(refused, Examination.of(Examination.Kind.REFUSED, "why", ""));
    assertSays(gaps(false), warning);
  }

  @ParameterizedTest
  @CsvSource({
    "19, 1, 0, 95% of them are NO",
    "18, 2, 0,",
    "19, 1, 200,",
    "20, 0, 200, 100% of them"
  })
  void nearlyAllAnswersAreOne(int no, int yes, int repeats, String warning) {
    answered(no, "NO");
    answered(yes, "YES");
    repeated(repeats);
    assertSays(gaps(false), warning);
  }

  @ParameterizedTest
  @CsvSource({"40,", "41, bytes went up to 10. though the format allows 41"})
  void whatRanIsASmallShareOfWhatWasRefused(int refused, String warning) {
    answered(30);
    Origin largest = new Origin(Origin.Kind.LARGEST, "", Optional.empty());
    assertSays(gaps(true), "The budget ended before them");
    evidence.saw(
        StressInput.of("x".repeat(refused).getBytes(UTF_8), largest),
        Examination.of(Examination.Kind.REFUSED, "why", ""));
    assertSays(gaps(true), "All were skipped");
    evidence.saw(
        StressInput.of("x".repeat(10).getBytes(UTF_8), largest),
        Examination.of(Examination.Kind.TOO_MUCH, "slow", ""));
    assertSays(gaps(true), warning);
  }
}

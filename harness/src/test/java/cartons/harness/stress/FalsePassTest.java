package cartons.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartons.harness.Status;
import cartons.harness.Warning;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Set-ups under which a wrong program could pass with no warning. */
class FalsePassTest extends EvidenceFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        TRACE + "    asert(n > 0)\nNameError: name 'asert' is not defined",
        TRACE + "    a[n]\nIndexError: list index out of range",
        "Exception in thread \"main\" java.lang.NullPointerException",
        "Killed by SIGSEGV (a bad memory access or a stack overflow).",
        "Exited with code 127. Its stderr ends: awkk: not found"
      })
  void aValidatorsOwnCrashIsNoRefusal(String stderr) throws IOException {
    hunt.validator = hunt.onList(a -> a.length == 3 ? end(Status.RE, stderr) : "");
    assertThat(hunt.weaknesses(a -> a.length == 3 ? -1 : sum(a)))
        .singleElement()
        .asString()
        .contains(
            "valid crashed on the input 3 / ", stderr.substring(stderr.lastIndexOf('\n') + 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exited with code 1.",
        TRACE + "    assert n != 3\nAssertionError",
        TRACE + "    raise ValueError('three')\nValueError: three",
        "Exception in thread \"main\" java.lang.IllegalArgumentException: three",
        "Exception in thread \"main\" java.lang.RuntimeException",
        "Killed by SIGABRT (a failed assertion or an uncaught exception)."
      })
  void aValidatorMayRefuseByThrowing(String stderr) throws IOException {
    hunt.validator = hunt.onList(a -> a.length == 3 ? end(Status.RE, stderr) : "");
    assertThat(hunt.weaknesses(a -> a.length == 3 ? -1 : sum(a))).isEmpty();
    assertThat(hunt.passed().basis()).anyMatch(line -> line.contains("refused by valid"));
  }

  @Test
  void aValidatorThatDoesNotEndRefusesNothing() {
    hunt.validator = hunt.onList(a -> end(Status.TLE, ""));
    assertNoVerdict(EvidenceFixture::sum, "No input could be judged: valid did not finish");
    assertThat(hunt.fact("skipped")).isEqualTo(200);
  }

  @Test
  void aValidatorGetsMoreTimeOnASampleAndOnALargeInput() throws IOException {
    hunt.samples.put("2 5 5", "10");
    hunt.validator = hunt.onList(a -> "").costing(a -> a.length == 2 || a.length > 1000 ? 5.5 : 0);
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
    assertThat(hunt.passed().basis()).anyMatch(line -> line.contains("valid did not finish"));
    assertThat(hunt.passed().basis().get(0)).contains("n up to 1,200");
  }

  @Test
  void aDifferenceInLetterCaseIsTold() throws IOException {
    assertThat(hunt.reference(a -> "YES " + sum(a)).weaknesses(a -> "Yes " + sum(a)))
        .singleElement()
        .asString()
        .endsWith("Some judges heed letter case.");
  }

  @Test
  void oneProgramIsNoReferenceForItself() throws IOException {
    hunt.reference(EvidenceFixture::dropsThird).referenceIsTheSolution = true;
    assertThat(hunt.weaknesses(EvidenceFixture::dropsThird))
        .singleElement()
        .asString()
        .contains("the same program");
  }

  @Test
  void twoIntegersWithinTheToleranceGetAWarning() throws IOException {
    hunt.format = "n; a[n]; 1 <= n <= 9; 1 <= a <= 1e9";
    hunt.tolerance = OptionalDouble.of(1e-6);
    assertThat(hunt.weaknesses(a -> (long) (float) sum(a)))
        .singleElement()
        .asString()
        .contains("two integers");
    assertThat(hunt.passed().cautions().get(0).kind()).isEqualTo(Warning.Kind.TOLERANCE);
    assertThat(hunt.weaknesses(a -> sum(a) + ".0000001")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "n, 'n; a[n]; 1 <= n <= 20000; 1 <= a <= 9'",
    "the number of tokens, 'n m; n times: a[m]; 1 <= n, m <= 60; 1 <= a <= 9'"
  })
  void aPassSaysSoIfOnlyASmallShareOfTheSizeRan(String name, String format) throws IOException {
    hunt.format = format;
    hunt.validator =
        hunt.onList(a -> a.length > (name.equals("n") ? 1300 : 700) ? end(Status.RE, "") : "");
    assertThat(hunt.weaknesses(EvidenceFixture::sum))
        .singleElement()
        .asString()
        .contains("In the inputs that ran, " + name + " went up to ");
  }

  @Test
  void copiesOfTheSamplesAreNotGeneratedCases() {
    hunt.format = "n; a[n]; 1 <= n <= 2; 1 <= a <= 9";
    hunt.samples.putAll(Map.of("1 1", "1", "2 1 1", "2"));
    hunt.validator =
        hunt.onList(a -> LongStream.of(a).allMatch(x -> x == 1) ? "" : end(Status.RE, ""));
    assertNoVerdict(
        EvidenceFixture::sum, "Beyond the samples, no input could be judged: refused by valid");
  }

  @Test
  void norAreTheyWhenAGeneratorPrintsThem() {
    hunt.samples.put("1 1", "1");
    hunt.generator = hunt.program(seed -> "1\n1");
    assertNoVerdict(EvidenceFixture::sum, "each one repeated a sample");
  }

  @Test
  void samplesThatAreAllTheInputsEarnAPass() throws IOException {
    hunt.format = "n; a[n]; n = 1; 1 <= a <= 2";
    hunt.samples.putAll(Map.of("1 1", "1", "1 2", "2"));
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
  }

  @Test
  void onlyWhatRanCountsAsACase() throws IOException {
    Set<String> seen = new HashSet<>();
    hunt.format = "n; a[n]; 1 <= n <= 4; 1 <= a <= 6";
    hunt.validator = hunt.onList(a -> a[0] == 2 ? end(Status.RE, "") : "");
    hunt.cases(90);
    hunt.weaknesses(a -> seen.add(Arrays.toString(a)) ? sum(a) : -1);
    assertThat(seen).hasSize(90);
    assertThat(hunt.found.cases()).isEqualTo(90);
    assertThat(hunt.fact("distinct")).isEqualTo(90);
  }

  @Test
  void aSampleThatTheProgramsDoNotTakeIsAnError() {
    hunt.samples.put("1 7", "8");
    assertThatThrownBy(() -> hunt.weaknesses(EvidenceFixture::sum))
        .hasMessageStartingWith("brute contradicts the answer of the test: Line 1, word 1 is 7");
    hunt.validator = hunt.onList(a -> end(Status.RE, "seven"));
    assertThatThrownBy(() -> hunt.weaknesses(EvidenceFixture::sum))
        .hasMessage("the test: refused by valid: seven");
  }

  @Test
  void withNoReferenceASamplesAnswerStillCounts() throws IOException {
    hunt.reference = null;
    hunt.samples.put("3 5 6 7", "18");
    assertThat(minimal(EvidenceFixture::dropsThird)).isEqualTo("3 / 5 6 7");
    assertThat(hunt.weaknesses(EvidenceFixture::sum)).isEmpty();
  }
}

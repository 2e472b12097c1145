package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the commands say of a format that is pasted, doubtful or wrong. */
class FormatAdviceTest extends StressFixture {
  @Test
  void aFormatIsReadBackWithNoInput() {
    Run run = pipe("not an input", "validate", "--format", FORMAT + "; distinct(a)", "--explain");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .contains("n is an integer from 1 to 50.", "distinct(a), over all n elements.");
    assertTrouble(cartons("validate", "--explain"), "--explain goes with --format");
  }

  @Test
  void aSamplesEmptyLinesAreNamedAndCanBeWritten() throws IOException {
    Path samples = file("tests/1.in", "2\n\n4\n\n5\n").getParent();
    file("tests/1.out", "4\n5\n");
    Path skips =
        script("skips", "for _ in range(int(input())):\n    input()\n    print(input())\n");
    Path tokens = script("tokens", "print(*open(0).read().split()[1:])\n");
    String format = "t; t times: { %sx }; 1 <= t, x <= 9";
    assertTrouble(
        stress(skips, tokens, "--tests", samples, "--format", format.formatted("")),
        "empty lines that the format lacks");
    assertTrouble(
        stress(tokens, skips, "--tests", samples, "--format", format.formatted("")),
        "write \"\" in the format");
    assertThat(
            stress(
                    skips,
                    tokens,
                    "--tests",
                    samples,
                    "--format",
                    format.formatted("\"\"; "),
                    "--cases",
                    20)
                .out())
        .contains("No failure")
        .doesNotContain("empty lines");
    assertTrouble(stress(tokens, "--tests", samples, "--format", "x; 1 <= x <= 9"), "--explain");
  }

  @Test
  void findsAFaultFromAPastedStatement() throws IOException {
    Path pasted =
        file(
            "pasted.txt",
            """
            Constraints
            1 \\leq N \\leq 2 \\times 10^5
            0 \\leq A_i \\leq 10^9 (1 \\leq i \\leq N)
            All input values are integers.
            Input
            N
            A_1 A_2 \\ldots A_N
            """);
    assertThat(stress(wrong(), right(), "--format", pasted).code()).isEqualTo(1);
    assertThat(minimal()).isEqualTo("2\n1 1\n");
  }

  @Test
  void aPassRepeatsTheDoubtsOfItsFormat() throws IOException {
    Run run =
        stress(
            right(),
            right(),
            "--format",
            "n; a[n]; 1 <= n <= 9; 0 <= a <= 109",
            "--cases",
            5,
            "--json");
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("\"kind\":\"format\"", "10^9");
  }

  @Test
  void showsTheLineOfASampleBesideTheFormats() throws IOException {
    assertTrouble(
        brief(right(), right(), "--from", file("1.in", "2 7\n1 1 1\n")), "where the format has");
  }

  @Test
  void aProgramThatNeedsEveryDecimalIsToldHowToSaySo() throws IOException {
    Path digits = script("digits", "print(int(input().replace('.', '')))\n");
    Path exact = script("exact", "print(round(float(input()) * 100))\n");
    assertThat(stress(digits, exact, "--format", "b; decimals(b, 2); 1 <= b <= 9").out())
        .containsIgnoringWhitespaces("write decimals(x) = 2");
    assertThat(
            stress(digits, exact, "--format", "b; decimals(b) = 2; 1 <= b <= 9", "--cases", 20)
                .code())
        .isZero();
  }

  @Test
  void saysWhenTheRulesKeepTheLargestInputSmall() {
    String format = "n; a[n]; 1 <= n <= 500; 0 <= a <= 9; a_i * a_{i+1} = 7 * i";
    assertThat(cartons("gen", "--largest", "--seed", 1, "--format", format).err())
        .contains("smaller than the bounds allow");
  }

  @Test
  @Tag("slow")
  void saysWhenTheLargestInputIsCut() {
    String format = "n; a[n]; 0 <= a <= 1; 1 <= n <= ";
    assertThat(cartons("gen", "--largest", "--seed", 1, "--format", format + "10^8").err())
        .contains("4,000,000");
    assertThat(cartons("gen", "--largest", "--seed", 1, "--format", format + "10^3").err())
        .isEmpty();
  }
}

package cartons.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples as people keep them. Each file holds its own name, to show where it was used. */
class TestCollectionTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void files(String names) throws IOException {
    for (String name : names.split(" ", -1)) {
      write(name, name);
    }
  }

  private Path cph(String place, String source) throws IOException {
    return write(
        place + "/.cph/." + source + "_" + "0".repeat(32) + ".prob",
        "{\"tests\":[{\"input\":\"" + place + "/" + source + "\",\"output\":\"right\"}]}");
  }

  private TestCollection open(Path tests, String solution) throws IOException {
    return TestCollection.openSamples(tests, any -> true, Optional.of(folder.resolve(solution)));
  }

  private String pairs(Path tests, String solution) throws IOException {
    List<String> pairs = new ArrayList<>();
    try (TestCollection samples = open(tests, solution)) {
      for (TestCollection.Stored test : samples.tests()) {
        pairs.add(new String(test.input().read(), UTF_8));
        if (test.answer().isPresent()) {
          pairs.add(new String(test.answer().get().read(), UTF_8));
        }
      }
    }
    return String.join(" ", pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "in1.txt, ans1.txt, ans11.txt",
    "input.txt, expected.txt, output.txt",
    "input, expected_output, notes",
    "input1.txt, expected_output_1.txt, output1.txt",
    "Input_2.txt, Answer_2.txt, Answer_3.txt",
    "sample-input-1.txt, sample-answer-1.txt, answer-1.txt",
    "1.in, 1.out, 2.out",
    "1.in, 1.expected, 1.out",
    "1.in, 1.out, 1.sol",
    "1.IN, 1.ANS, 1.cpp",
    "I.1, O.1, O.11",
    "cow.in.1, cow.out.1, cow.out.2",
    "a.in1, a.ans1, a.ans11",
    "1.in.txt, 1.ans.txt, 1.txt",
    "example.01, example.01.a, example.02.a",
    "in/1.txt, ans/1.txt, out/1.txt",
    "in/1, out/1, out/notes",
    "inputs/1.in, answers/1.out, other/1.ans",
    "input/input00.txt, expected/output00.txt, output/output00.txt",
    "out/tests/01, out/tests/01.a, out/tests/02.a"
  })
  void pairsAnInputWithItsAnswerInAFolderOrAlone(String input, String answer, String decoy)
      throws IOException {
    files(input + " " + answer + " " + decoy);
    assertThat(pairs(folder, "a.cpp")).isEqualTo(input + " " + answer);
    assertThat(pairs(folder.resolve(input), "a.cpp")).isEqualTo(input + " " + answer);
  }

  @Test
  void inputsWithLikeNamesKeepTheirOwnAnswers() throws IOException {
    files("in.txt out.txt input.txt output.txt");
    assertThat(pairs(folder, "a.cpp")).isEqualTo("in.txt out.txt input.txt output.txt");
  }

  @Test
  void aPolygonPackageGivesItsTestsAndNotItsExamples() throws IOException {
    files("tests/01 tests/01.a statements/example.01 statements/example.01.a");
    assertThat(pairs(folder, "a.cpp")).isEqualTo("tests/01 tests/01.a");
  }

  @Test
  void aStandardPolygonPackageKeepsItsAnsweredExamples() throws IOException {
    files("tests/01 statements/example.01 statements/example.01.a");
    assertThat(pairs(folder, "a.cpp"))
        .isEqualTo("statements/example.01 statements/example.01.a tests/01");
  }

  @Test
  void keptFailuresAreNoSamples() throws IOException {
    files("1.in 1.out cartons-out/kept-failures/a.cpp-00/ab.in");
    assertThat(pairs(folder, "a.cpp")).isEqualTo("1.in 1.out");
  }

  @Test
  void aHelperFileIsChosenByThePathThatItNotes() throws IOException {
    files("round1/b.py round2/a.py");
    String json = "{\"srcPath\":\"%s\",\"tests\":[{\"input\":\"%s\",\"output\":\"1&nbsp;2\"}]}";
    for (String gone : List.of("round1", "round0")) {
      write(
          gone + ".cph/.a.py_" + "0".repeat(32) + ".prob",
          json.formatted(folder.resolve(gone + "/a.py"), gone));
    }
    assertThatIOException()
        .isThrownBy(() -> open(folder, "round2/a.py"))
        .withMessageContaining("cannot tell which .prob file");
    write(
        "all/.a.py_" + "1".repeat(32) + ".prob",
        json.formatted(folder.resolve("round2/a.py"), "own"));
    assertThat(pairs(folder, "round2/a.py")).isEqualTo("own 1 2");
  }

  @Test
  void theSummaryNamesTestsWithNoAnswer() throws IOException {
    files("1.in 1.out 2.in 3.in");
    write("3.out", "");
    try (TestCollection samples = open(folder, "a.cpp")) {
      assertThat(samples.summary()).endsWith("; found no answer to 2, 3");
    }
  }

  @Test
  void aSavedWrongOutputIsNoAnswer() throws IOException {
    byte[] text = {'1'};
    ResultFolder.save(folder, Map.of("minimal.in", text, "minimal.out", text));
    assertThat(pairs(folder.resolve("minimal.in"), "a.cpp")).isEqualTo("1");
  }

  @Test
  void aDeviceIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> open(Path.of("/dev/null"), "a.cpp"))
        .withMessageContaining("is a pipe or a device");
  }

  @Test
  void onlyTheSolutionsOwnHelperFileIsUsedUnlessOneIsNamed() throws IOException {
    files("x/a.cpp x/a.py x/b.cpp x/c.cpp y/a.cpp y/b.cpp");
    Path first = cph("x", "a.cpp");
    cph("x", "b.cpp");
    cph("y", "a.cpp");
    assertThat(pairs(folder, "x/a.cpp")).isEqualTo("x/a.cpp right");
    assertThat(pairs(folder.resolve("x/.cph"), "x/a.py")).isEqualTo("x/a.cpp right");
    assertThat(pairs(folder, "y/a.cpp")).isEqualTo("y/a.cpp right");
    assertThat(pairs(first, "x/c.cpp")).isEqualTo("x/a.cpp right");
    for (String other : List.of("x/c.cpp", "y/b.cpp", "no source")) {
      assertThatIOException()
          .isThrownBy(() -> open(folder, other))
          .withMessageContaining("cannot tell which .prob file");
    }
    assertThat(TestCollection.narrow(folder, folder.resolve("x/a.cpp"))).isEqualTo(first);
    assertThat(TestCollection.narrow(folder, folder.resolve("x/c.cpp"))).isEqualTo(folder);
  }
}

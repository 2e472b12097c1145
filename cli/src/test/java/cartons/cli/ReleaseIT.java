package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@Tag("slow")
class ReleaseIT extends ShellFixture {
  @TestFactory
  Stream<DynamicTest> theManualsExamplesPrintWhatTheyShow() throws IOException {
    String manual =
        Files.readString(release.resolve("README.md"))
            + Files.readString(release.resolve("docs/algorithm.md"));
    List<DynamicTest> examples =
        Pattern.compile("(?ms)^\\$ ([^\n]*)\n(.*?)(?=^\\$ |^```)")
            .matcher(manual)
            .results()
            .map(
                example ->
                    dynamicTest(
                        example.group(1),
                        () -> {
                          String printed =
                              sh(example.group(1))
                                  .replaceFirst("^cartons: With no working C compiler.*", "");
                          assertThat(printed.strip()).isEqualTo(example.group(2).strip());
                        }))
            .toList();
    assertThat(examples).hasSizeGreaterThan(3);
    return examples.stream();
  }

  @Test
  void theJarWorksAloneAndCompletionIsThere() throws IOException {
    assertThat(sh("java -jar lib/cartons.jar --version")).matches("cartons \\d+\\.\\d+\\.\\d+\n");
    assertThat(release.resolve("completion/cartons.bash")).content().contains("--max-cartons");
  }

  @Test
  void theJarAndTheArchiveCarryOurLicenceAndEachLibrarys() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(release.resolve("lib/cartons.jar"))) {
      for (Path root : List.of(release, jar.getPath("/"))) {
        assertThat(Files.readString(root.resolve("LICENSE"))).startsWith("MIT License");
        List<String> libraries =
            Pattern.compile("(?m)\\([\\w.]+:([\\w-]+):")
                .matcher(Files.readString(root.resolve("THIRD-PARTY.txt")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(Files.readString(root.resolve("licenses/jmh-core/THIRD-PARTY")))
            .contains("JOpt Simple");
        assertThat(libraries)
            .contains("picocli", "jmh-core")
            .filteredOn(library -> !library.equals("jopt-simple"))
            .allSatisfy(
                library ->
                    assertThat(root.resolve("licenses/" + library))
                        .isDirectoryRecursivelyContaining("glob:**LICENSE*"));
      }
    }
  }

  @Test
  void solvesTheLargestInputIn64MiB() throws IOException {
    assertThat(
            sh(
                "./cartons gen any-expiry -n 1000000 -m 1000000 -k 1 | java -Xmx64m -jar"
                    + " lib/cartons.jar solve | sed 1q"))
        .isEqualTo("1000000\n");
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() throws IOException {
    assertThat(sh("{ ./cartons gen tight -n 500000; echo \" exit $?\" >&2; } | head -c 6"))
        .isEqualTo("500000 exit 0\n");
    Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    assertThat(
            sh(
                "echo 1 1 1 0 0 | ./cartons solve >/dev/full; echo $?; ./cartons --help >/dev/full;"
                    + " echo $?"))
        .matches("(cartons: cannot write the output: .*\n3\n){2}");
  }

  @Test
  void aClosedStdinIsAnErrorNotACrash() throws IOException {
    assertThat(sh("./cartons solve <&-; echo $?")).matches("cartons: .*\n3\n");
  }

  @Test
  void aMissingCompilerIsNamed() throws IOException {
    assertThat(
            sh(
                "java=$(command -v java); PATH=/nowhere \"$java\" -jar lib/cartons.jar fuzz"
                    + " examples/accepted/counting.cpp; echo $?"))
        .endsWith("cartons: g++ is not on the PATH: install GCC or Clang, with C++\n3\n");
  }

  @Test
  void anExportedPackagesValidatorsNeedOnlyAJdk() throws IOException {
    CommandFixture.need("unzip");
    assertThat(
            sh(
                """
                ./cartons export milk.zip && unzip -q milk.zip -d milk && cd milk &&
                export JAVA_TOOL_OPTIONS=-XX:+UseG1GC && cat domjudge-problem.ini && sed 1q problem.txt && ls data/sample/*.in | wc -l && ls data/secret/*.desc | wc -l && echo submissions/*
                (cd input_validators/validate && ./build) && (cd output_validators/check && ./build) || exit
                t=data/sample/sample-1
                input_validators/validate/run <$t.in; echo $?
                output_validators/check/run $t.in $t.ans ./ <$t.ans; echo $?
                echo -1 | output_validators/check/run $t.in $t.ans ./; echo $?; cut -c 1-12 judgemessage.txt
                """))
        .isEqualToIgnoringWhitespace(
            "Wrote the problem package to milk.zip timelimit = 2 Cartons of milk 3 85"
                + " submissions/accepted submissions/time_limit_exceeded submissions/wrong_answer"
                + " 42 42 43 wrong answer");
  }
}

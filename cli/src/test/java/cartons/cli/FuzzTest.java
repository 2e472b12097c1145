package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FuzzTest extends CommandFixture {
  private Run fuzz(String solver) {
    return cartons("fuzz", "--solver", solver, "--out", folder, "--json");
  }

  @Test
  void savesAFailureThatReplays() throws IOException {
    Run run = fuzz("earliest-first");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get(0))
        .containsAllEntriesOf(
            Map.of(
                "target", "earliest-first", "verdict", "WA", "seed", 1, "cases", 1, "flaky", false))
        .containsKeys("reason", "seconds", "replay");
    Path minimal = folder.resolve("minimal.in");
    assertThat(minimal).hasContent("1 2 1\n0\n0 1\n");
    assertThat(
            cartons("check", minimal, folder.resolve("minimal.out"), folder.resolve("minimal.ans"))
                .code())
        .isEqualTo(1);
    assertThat(cartons("shrink", minimal, "--solver", "earliest-first"))
        .returns(1, Run::code)
        .extracting(Run::out)
        .asString()
        .doesNotContain("Saved");
    assertThat(cartons("shrink", folder.resolve("original.in"), "--solver", "counting").code())
        .isZero();
  }

  @Test
  void replacesItsOwnFilesButNeverTheUsers() throws IOException {
    fuzz("earliest-first");
    fuzz("crowded-day");
    assertThat(folder.resolve("minimal.in")).hasContent("2 1 1\n1 1\n0\n");
    Path edited = file("minimal.out", "my notes");
    assertThat(fuzz("earliest-first").json().get(0))
        .containsEntry("out", folder.resolve("2").toString());
    assertThat(edited).hasContent("my notes");
    assertThat(folder.resolve("2/minimal.in")).hasContent("1 2 1\n0\n0 1\n");
  }

  @Test
  void withNoTargetTriesEveryCorrectSolverAndAdmitsAShortBudget() {
    Run run = cartons("fuzz", "--cases", 20);
    assertThat(run.code()).isZero();
    assertThat(run.out().lines())
        .hasSize(4)
        .allMatch(
            line ->
                line.contains("20 of 88 suite tests")
                    && line.endsWith("The budget cut the suite short."));
  }

  @Test
  void showsAProgramsOutputAsShortText() {
    Run run =
        cartons(
            "fuzz", "--cmd", "printf '\\033[2J\\377'; seq -s ' ' 999; seq 999", "--out", folder);
    assertThat(run.out())
        .startsWith("Malformed output on case 1")
        .contains("yours   \\u001b[2J\uFFFD1 2 3", "--cmd 'printf '\\''")
        .doesNotContain("\033");
    assertThat(run.out().indexOf("Saved in")).isBetween(1, 1000);
  }

  @Test
  void aCompileErrorIsAVerdict() throws IOException {
    Run run = cartons("fuzz", file("A.java", "class {"), "--json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get(0)).containsEntry("verdict", "CE").containsEntry("cases", 0);
  }
}

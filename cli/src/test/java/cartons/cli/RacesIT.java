package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.bench.Table;
import cartons.bench.race.FuzzRace;
import cartons.bench.race.ProcessRace;
import cartons.bench.race.StressRace;
import cartons.bench.race.StressWaitRace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs one round of each race. A race throws if a program gives another answer than it should. */
@Tag("slow")
class RacesIT extends ShellFixture {
  private final List<String> cartons = List.of(release.resolve("cartons").toString());
  private final List<String> rounds = new ArrayList<>();

  @BeforeEach
  void needTools() {
    CommandFixture.need("g++");
    CommandFixture.need("python3");
  }

  /** The label of each row, after a check that a figure stands under each heading. */
  private List<String> labels(Table table) {
    assertThat(rounds).containsExactly("round 1 of 1");
    for (List<String> row : table.rows()) {
      assertThat(row).hasSameSizeAs(table.heading());
      assertThat(row.subList(1, row.size()))
          .as(row.get(0))
          .allMatch(cell -> cell.matches("[\\d,]+(\\.\\d\\d)?"));
    }
    return table.rows().stream().map(row -> row.get(0)).toList();
  }

  @Test
  void solveRacesTheUsualSolution() throws IOException {
    List<Table> tables = ProcessRace.run(cartons, List.of(), 1, rounds::add);
    assertThat(tables)
        .hasSize(2)
        .allSatisfy(
            table ->
                assertThat(labels(table))
                    .containsExactly(
                        "usual C++",
                        "example counting.cpp",
                        "example Main.java",
                        "example counting.py",
                        "solve",
                        "solve, no huge pages",
                        "solve, a number to a CRLF line",
                        "check"));
    assertThat(tables.get(1).rows().get(0)).startsWith("usual C++", "1.00", "1.00", "1.00");
  }

  @Test
  void fuzzRacesCompilersAndTheBashLoop() throws IOException {
    List<Table> tables = FuzzRace.run(cartons, 1, rounds::add);
    assertThat(tables).hasSize(3);
    assertThat(labels(tables.get(0))).hasSize(6).contains("C++ / g++ -O2", "Java / javac");
    assertThat(labels(tables.get(1))).hasSize(3).contains("right C++ / judge and 10 s");
    assertThat(labels(tables.get(2))).containsExactly(".cpp", ".java", ".py");
  }

  @Test
  void stressRacesTheBashLoopAndPythonGenerators() throws IOException {
    List<Table> tables = StressRace.run(cartons, 1, rounds::add);
    assertThat(tables).hasSize(1);
    assertThat(labels(tables.get(0)))
        .hasSize(15)
        .contains("small cases a second / bash loop", "tree: MiB allocated / at a quarter");
  }

  @Test
  void theWaitsOfStressRaceAnotherLauncher() throws IOException {
    List<Table> tables = StressWaitRace.run(cartons, cartons, 1, rounds::add);
    assertThat(tables).hasSize(1);
    assertThat(labels(tables.get(0)))
        .hasSize(6)
        .contains("time-out, no reference / cut-off", "seconds to a pass / other");
  }
}

package cartons.harness.program;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.judge.Judge;
import cartons.harness.judge.Scorecard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class LimitsTest extends ProgramFixture {
  private static final Limits BRIEF = new Limits(0.1, 256);

  @Test
  void anEndlessLoopAndASleeperBothTimeOut() throws IOException {
    assertThat(c("for (;;);", BRIEF).run(INPUT).status()).isEqualTo(Status.TLE);
    assertThat(c("sleep(600);", BRIEF).run(INPUT))
        .returns(Status.TLE, Outcome::status)
        .extracting(Outcome::reason)
        .asString()
        .contains("sleeping");
  }

  @Test
  void manyJobsOnFewCoresCauseNoTimeOut() throws IOException {
    Toolchains.need("gcc");
    int jobs = 8 * Runtime.getRuntime().availableProcessors();
    Path source =
        Files.writeString(
            folder.resolve("spin.c"),
            "#include <stdio.h>\n"
                + "#include <time.h>\n"
                + "int main() { while (clock() < CLOCKS_PER_SEC / 8); puts(\"1 1\"); }");
    try (Runner crowded = new Runner(jobs)) {
      List<Candidate> copies =
          Collections.nCopies(jobs, crowded.file(source, new Limits(0.5, 256), false));
      List<TestCase> test = List.of(new TestCase("only", "", 2, INPUT::instance));
      assertThat(Judge.judge(copies, test, false, jobs, number -> {}))
          .extracting(Scorecard::status)
          .containsOnly(Status.AC);
    }
  }

  @Test
  void withGraceASlowRightAnswerIsAWarning() throws IOException {
    Candidate exact =
        c("long clock(); while (clock() < 600000); puts(\"1 1\");", new Limits(0.4, 256));
    assertThat(exact.run(INPUT).status()).isEqualTo(Status.TLE);
    try (Runner lenient = new Runner(1, Set.of(Runner.Option.TIME_GRACE))) {
      Candidate slow = lenient.file(folder.resolve("main.c"), new Limits(0.4, 256), false);
      assertAccepted(slow.run(new Input(INPUT.instance(), "test one")));
      assertThat(slow.warnings())
          .singleElement()
          .extracting(Warning::message)
          .asString()
          .matches("On test one: Took [\\d.]+ s, over the limit of 0.4 s.*");
    }
  }

  @Test
  void timeIsCpuTime() throws IOException {
    Outcome outcome = c("usleep(400000); puts(\"1 1\");", GENEROUS).run(INPUT);
    assertAccepted(outcome);
    assertThat(outcome.usage().seconds()).isLessThan(outcome.usage().wallSeconds() - 0.3);
  }

  @ParameterizedTest
  @CsvSource({"'sleep(600);', TLE", "'puts(\"1 1\");', AC"})
  void noProcessOutlivesARunEvenInItsOwnSession(String ending, Status status) throws IOException {
    Path pids = folder.resolve("pids");
    String spawn =
        "int p = fork(); if (!p) { setsid(); sleep(600); return 0; } FILE *f = fopen(\""
            + pids
            + "\", \"w\"); fprintf(f, \"%d\", p); fclose(f); usleep(50000);";
    assertThat(c(spawn + ending, status == Status.TLE ? BRIEF : GENEROUS).run(INPUT).status())
        .isEqualTo(status);
    runner.shellLine("sleep 0.1", GENEROUS).run(INPUT); // Reaps it.
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pids)))).isEmpty();
  }

  @Test
  void endlessOutputIsCutOff() throws IOException {
    Outcome outcome = c("for (;;) puts(\"1\");", GENEROUS).run(INPUT);
    assertThat(outcome.status()).isEqualTo(Status.OLE);
    assertThat(outcome.output().length).isLessThan(130 << 10);
  }

  @Test
  void muchStderrIsHarmlessAndItsTailIsShownWithACrash() throws IOException {
    String noise =
        "static char b[1 << 20]; memset(b, 'x', sizeof b); for (int i = 0; i < 300; i++) write(2,"
            + " b, sizeof b);";
    assertAccepted(c(noise + "puts(\"1 1\");", GENEROUS).run(INPUT));
    Outcome crash =
        c(noise + "fputs(\"\\n\\033[2Jlast words\", stderr); *(volatile int *) 0 = 1;", GENEROUS)
            .run(INPUT);
    assertThat(crash.status()).isEqualTo(Status.RE);
    assertThat(crash.reason()).contains("SIGSEGV");
    assertThat(crash.log()).endsWith("x\n\\u001b[2Jlast words").hasSizeLessThan(200);
  }

  @Test
  void aRightAnswerWithABadExitCodeIsARuntimeError() throws IOException {
    assertThat(c("puts(\"1 1\"); return 5;", GENEROUS).run(INPUT))
        .returns(Status.RE, Outcome::status)
        .returns("Exited with code 5.", Outcome::reason);
  }

  @Test
  void aProgramThatReadsNothingIsJudgedByItsOutput() throws IOException {
    Candidate deaf = c("puts(\"-1\");", GENEROUS);
    Input large = new Input(fridge(new int[200_000]).shop(0).perDay(1));
    assertThat(Stream.generate(() -> deaf.run(large).status()).limit(20)).containsOnly(Status.AC);
  }

  @Test
  void memoryIsTheProgramsOwnPeak() throws IOException {
    assertThat(c("puts(\"1 1\");", GENEROUS).run(INPUT).usage().memoryMiB().orElseThrow())
        .isBetween(0.1, 8.0);
    String hog =
        "volatile char *p = malloc(40 << 20); for (int i = 0; i < 40 << 20; i += 4096) p[i] = 1;"
            + " puts(\"1 1\");";
    assertThat(c(hog, GENEROUS).run(INPUT).usage().memoryMiB().orElseThrow()).isBetween(40.0, 48.0);
    assertThat(c(hog, new Limits(30, 32)).run(INPUT))
        .returns(Status.MLE, Outcome::status)
        .extracting(Outcome::reason)
        .asString()
        .matches("Used 4\\d MiB .* Its answer was right.");
  }

  @Test
  void endlessAllocationIsStopped() throws IOException {
    assertThat(
            c("for (;;) *(volatile char *) malloc(4000) = 1;", new Limits(30, 32))
                .run(INPUT)
                .status())
        .isEqualTo(Status.MLE);
  }

  @Test
  void eachRunStartsInAnEmptyDirectory() {
    Candidate litters =
        runner.shellLine("[ -z \"$(ls -A)\" ] && mkdir -p a/b && chmod 0 a && echo 1 1", GENEROUS);
    assertAccepted(litters.run(INPUT));
    assertAccepted(litters.run(INPUT));
  }

  @Test
  void utf16FromAProgramIsMalformed() {
    assertThat(
            runner.shellLine("printf '\\377\\3761\\000 \\0001\\000'", GENEROUS).run(INPUT).status())
        .isEqualTo(Status.PE);
  }

  @Test
  void withoutTheSupervisorLimitsStillHoldAndItSaysWhatIsLost() throws IOException {
    try (Runner plain = new Runner(1, Set.of(), false)) {
      assertThat(plain.shortcoming()).isPresent();
      assertAccepted(
          plain.shellLine("[ $(ulimit -s) -gt 60000 ] && echo 1 1", GENEROUS).run(INPUT));
      assertThat(plain.shellLine("sleep 600; :", BRIEF).run(INPUT).status()).isEqualTo(Status.TLE);
      assertThat(plain.shellLine("yes", GENEROUS).run(INPUT).status()).isEqualTo(Status.OLE);
      assertThat(plain.shellLine("echo oops >&2; kill -SEGV $$", GENEROUS).run(INPUT))
          .returns("oops", Outcome::log)
          .extracting(Outcome::reason)
          .asString()
          .contains("SIGSEGV");
    }
  }

  @Test
  void noNameOrDepthSurvivesIntoTheNextRun() throws IOException {
    Candidate litters =
        c(
            "if (!access(\"d\", F_OK) || !access(\"\\377\", F_OK)) return 1; int mkdir();"
                + " mkdir(\"\\377\", 0); for (int i = 0; i < 3000; i++) mkdir(\"d\", 0700),"
                + " chdir(\"d\"); puts(\"1 1\");",
            GENEROUS);
    assertAccepted(litters.run(INPUT));
    assertAccepted(litters.run(INPUT));
  }
}

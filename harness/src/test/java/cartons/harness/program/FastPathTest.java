package cartons.harness.program;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Status;
import cartons.harness.fuzz.Budget;
import cartons.harness.fuzz.Fuzzer;
import cartons.harness.fuzz.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A warm JVM and a forked Python must give each case what a fresh process gives it. */
class FastPathTest extends ProgramFixture {
  private Candidate java(String body) throws IOException {
    return compile(
        "A.java",
        "import java.io.*; class A { static int runs; public static void main(String[] a) throws"
            + " Exception {"
            + body
            + "} }",
        GENEROUS,
        false);
  }

  private static void assertEveryRunIs(Status status, Candidate program) {
    assertThat(Stream.generate(() -> program.fastPath().run(INPUT).status()).limit(3))
        .containsOnly(status);
    assertThat(program.fastPath()).as("the server is still in use").isNotSameAs(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.out.println(\"1 \" + ++runs); try { System.exit(0); } finally {"
            + " System.out.println(9); }",
        "int n = new FileInputStream(FileDescriptor.in).read() - '0'; new"
            + " FileOutputStream(FileDescriptor.out).write((n + \" 1\").getBytes());",
        "new Thread(null, () -> System.out.println(\"1 1\"), \"\", 1 << 26).start();",
        "System.out.println(System.setProperty(\"seen\", \"\") == null ? \"1 1\" : \"0\");"
            + " System.in.close(); System.out.close(); System.setOut(null);"
      })
  void javaStartsAfresh(String body) throws IOException {
    assertEveryRunIs(Status.AC, java(body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          AC | import sys; sys.runs = getattr(sys, 'runs', 0) + 1; print(1, sys.runs); exit()
          AC | import os; os.write(1, os.read(0, 3)); os._exit(0)
          AC | import threading; threading.stack_size(1 << 26); threading.Thread(target=lambda: print(1, 1)).start()
          AC | out = open(1, 'w'); out.write(open(0).read()[:3])
          RE | print(1, 1); raise SystemExit(4)
          """)
  void pythonStartsAfresh(Status status, String source) throws IOException {
    Toolchains.need("python3");
    assertEveryRunIs(status, compile("a.py", source, GENEROUS, false));
  }

  @Test
  void anEndlessLoopCostsOnlyItsOwnCase() throws IOException {
    Candidate program = java("if (System.in.read() == '2') for (;;); System.out.println(\"1 1\");");
    assertThat(
            program
                .withTimeLimit(limit -> 0.1)
                .fastPath()
                .run(new Input(fridge(0, 1).shop(0).perDay(1)))
                .status())
        .isEqualTo(Status.TLE);
    assertEveryRunIs(Status.AC, program);
  }

  @Test
  void aFreshProcessDecidesAndADisagreementEndsTheFastPath() throws IOException {
    Toolchains.need("python3");
    Path right = Path.of("../examples/accepted/counting.py");
    Candidate program =
        compile(
            "a.py",
            "import sys\nif sys._getframe().f_back: print('x')\n" + Files.readString(right),
            GENEROUS,
            false);
    Plan plan = new Plan(1, 2, 1, 1);
    assertThat(program.fastPath().run(INPUT).failed()).isTrue();
    assertThat(
            Fuzzer.hunt(program, plan, Budget.of(plan.suiteCases() + 2L, null), 1, done -> {})
                .failure())
        .isEmpty();
    assertThat(program.fastPath()).isSameAs(program);
  }

  @Test
  void whatAFreshProcessHasNoMemoryForDoesNotPass() throws IOException {
    Toolchains.need("python3");
    Limits tight = new Limits(30, 64);
    String direct =
        "class A { static int f(int n) { return n == 0 ? 0 : 1 + f(n - 1); } public static void"
            + " main(String[] a) { byte[] b = new byte[50 << 20]; var c ="
            + " java.nio.ByteBuffer.allocateDirect(60 << 20); new Thread(null, () -> f(4000000),"
            + " \"\", 1 << 30).start(); System.out.print(\"1 1\"); } }";
    for (Candidate heavy :
        List.of(
            compile("a.py", "a = b'x' * (70 << 20); print(1, 1)", tight, false),
            compile("A.java", direct, tight, false))) {
      assertThat(heavy.fastPath().run(INPUT).status()).isEqualTo(Status.MLE);
    }
  }
}

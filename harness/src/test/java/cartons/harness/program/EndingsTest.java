package cartons.harness.program;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Warning;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ended a run, as against what a program says or survives. */
@Tag("slow")
class EndingsTest extends ProgramFixture {
  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gcc     | c    | WA  | int dprintf(), puts(); int main() { dprintf(2, "out of memory\\nMemoryError\\n"); puts("0"); }
          gcc     | c    | RE  | int dprintf(); int main() { dprintf(2, "terminate called after throwing an instance of 'std::bad_alloc'\\n"); return 1; }
          gcc     | c    | RE  | int dprintf(); int main() { dprintf(2, "sh: 1: answer: not found\\n"); return 127; }
          gcc     | c    | RE  | int dprintf(); int main() { dprintf(2, "ReserveShadowMemoryRange\\n"); return 1; }
          g++     | cc   | MLE | int main() { char *volatile a = new char[1L << 50]; return a[0]; }
          python3 | py   | RE  | import sys; print('MemoryError', file=sys.stderr); exit(1)
          python3 | py   | MLE | a = [0] * 10**14
          python3 | py   | MLE | import threading; threading.Thread(target=lambda: [0] * 10**14).start()
          python3 | py   | OLE | f = open('big', 'wb'); f.seek((256 << 20) - 5); f.write(b'x' * 9); f.close()
          node    | js   | MLE | new Float64Array(1e14)
          node    | js   | RE  | new Float64Array(-1)
          fpc     | pas  | MLE | var a: array of int64; begin setlength(a, 100000000000000) end.
          fpc     | pas  | MLE | uses sysutils; var a: array of int64; begin setlength(a, 100000000000000) end.
          rustc   | rs   | MLE | fn main() { println!("{:?}", std::hint::black_box(vec![1u8; 1 << 50]).len()); }
          go      | go   | MLE | package main; func main() { n := 1 << 46; println(make([]byte, n)[n-1]) }
          mcs     | cs   | MLE | class A { static void Main() { System.Console.Write(new long[2000000000, 2000].Length); } }
          javac   | java | MLE | class A { public static void main(String[] a) { new Thread(() -> System.out.print(new long[1 << 30])).start(); } }
          javac   | java | WA  | class A { public static void main(String[] a) { new OutOfMemoryError().printStackTrace(); System.out.print(0); } }
          """)
  void onlyARealEndingDecides(String tool, String extension, Status status, String source)
      throws IOException {
    Toolchains.need(tool);
    Outcome outcome = run("a." + extension, source);
    assertThat(outcome.status()).as("%s%n%s", outcome.reason(), outcome.log()).isEqualTo(status);
  }

  /** A tilde stands for a line end. */
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          python3 | my.py:4: ZeroDivisionError           | try:~  {}[0]~except KeyError:~  1 // 0
          python3 | my.py:4: Stop                        | import traceback~try: {}[0]~except KeyError: traceback.print_exc()~raise type('Stop', (Exception,), {})
          javac   | my.java:2: java.lang.ArithmeticException | class A { public static void main(String[] a) { new Error(new Error()).printStackTrace();~int b = 1 / a.length; } }
          javac   | my.java:2: java.lang.ArithmeticException | public class A { public static void main(String[] a) { try {~int b = 1 / a.length;~} catch (Exception e) { throw new Error(e); } } }
          node    | my.js:2: TypeError                   | console.error(new RangeError('seen'));~null.a
          rustc   | my.rs:2: last                        | `fn main() { let _ = std::panic::catch_unwind(|| panic!("first"));~panic!("last"); }`
          go      | my.go:2: runtime error: integer      | package main~func main() { a := 0; println(1 / a) }
          mcs     | my.cs:2: System.DivideByZero         | class A { static void Main(string[] a) {~System.Console.Write(1 / a.Length); } }
          fpc     | my.pas:2: Runtime error 200          | var a: longint; begin~writeln(1 div a)~end.
          """)
  void theFaultGivenEndedTheRunAndIsInTheUsersFile(String tool, String fault, String source)
      throws IOException {
    Toolchains.need(tool);
    Outcome outcome = run(fault.substring(0, fault.indexOf(':')), source.replace('~', '\n'));
    assertThat(outcome.reason()).as(outcome.log()).contains(fault);
    assertThat(outcome.log()).doesNotContainPattern("(A|Main|main)\\.(java|go|cs|pas)\\b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h = h * 1000003;         | return 10 / zero;      | division by zero
          h = a[4 + zero];         | return 10 / zero;      | division by zero
          h = a[4 + zero] << 40;   | *(volatile int *) (long) zero = 1; | store to null pointer
          """)
  void aHarmlessFaultBeforeACrashIsAWarning(String harmless, String crash, String fault)
      throws IOException {
    Candidate program =
        c(
            "volatile int h = 2000000000, zero = 0, a[4] = {0};\n" + harmless + "\n" + crash,
            GENEROUS);
    assertThat(program.checkedBuild().orElseThrow().run(INPUT).reason())
        .startsWith("main.c:7: " + fault);
    assertThat(program.warnings())
        .filteredOn(each -> each.kind() == Warning.Kind.UNDEFINED)
        .singleElement()
        .asString()
        .contains("main.c:6: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | freopen("a.in", "r", stdin);
          false | if (fopen("a.in", "r")) freopen("a.in", "r", stdin);
          false | freopen("log", "w", stderr);
          """)
  void freopenGetsItsHintOnlyIfItTookTheProgramAway(boolean hint, String call) throws IOException {
    Outcome outcome = c(call + "puts(\"0\");", GENEROUS).run(INPUT);
    assertThat(outcome.reason().contains("freopen")).isEqualTo(hint);
    assertThat(outcome.log()).isEmpty();
  }
}

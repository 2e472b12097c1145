package cartons.harness.program;

import cartons.harness.Excerpt;
import cartons.harness.Status;
import cartons.harness.program.Launcher.Ended;
import cartons.harness.program.Watch.Bounds;
import cartons.harness.program.Watch.Breach;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why a run failed before its output could matter, in words. */
record Diagnosis(Status status, String reason) {
  private static final Pattern CANNOT_START =
      Pattern.compile("not found|No such file|Permission denied");
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          "OutOfMemoryError|\\bMemoryError|std::bad_alloc|out of memory|memory allocation of");

  /** A sanitizer's finding, which a page of detail follows. */
  private static final Pattern FINDING =
      Pattern.compile("(?:SUMMARY: |[^/\\s]+: runtime error: ).*");

  /** Those whose numbers Linux and the BSDs agree on, and SIGBUS as Linux has it. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          2,
          "SIGINT",
          4,
          "SIGILL (an illegal instruction)",
          5,
          "SIGTRAP",
          6,
          "SIGABRT (a failed assertion or an uncaught exception)",
          7,
          "SIGBUS",
          8,
          "SIGFPE (a division by zero)",
          9,
          "SIGKILL",
          11,
          "SIGSEGV (a bad memory access or a stack overflow)",
          13,
          "SIGPIPE",
          15,
          "SIGTERM");

  private static final int FILE_TOO_LARGE = 128 + 25;

  static Diagnosis of(Breach breach, Bounds bounds, Limits limits) {
    return switch (breach) {
      case OUTPUT ->
          new Diagnosis(
              Status.OLE,
              "Printed more than "
                  + (bounds.outputBytes() >> 10)
                  + " KiB, far more than any answer takes.");
      case MEMORY -> outOfMemory(limits);
      case CPU ->
          new Diagnosis(
              Status.TLE, "Used more than " + plain(bounds.cpuSeconds()) + " s of CPU time.");
      case WALL ->
          new Diagnosis(
              Status.TLE,
              "Did not finish, though it used little CPU time: it is sleeping or waiting.");
    };
  }

  /**
   * Explains an exit code other than 0.
   *
   * @throws IOException if the program never started, which is not its verdict
   */
  static Diagnosis of(Ended exit, Limits limits) throws IOException {
    if ((exit.code() == 126 || exit.code() == 127) && CANNOT_START.matcher(exit.stderr()).find()) {
      throw new IOException("cannot start the program: " + Excerpt.line(exit.stderr().strip()));
    }
    if (OUT_OF_MEMORY.matcher(exit.stderr()).find()) {
      return outOfMemory(limits);
    }
    if (exit.code() == FILE_TOO_LARGE) {
      return new Diagnosis(Status.OLE, "Wrote a file of more than 256 MiB.");
    }
    String signal = SIGNALS.get(exit.code() - 128);
    String reason =
        signal == null ? "Exited with code " + exit.code() + "." : "Killed by " + signal + ".";
    Matcher finding = FINDING.matcher(exit.stderr());
    return new Diagnosis(
        Status.RE, finding.find() ? reason + " " + Excerpt.line(finding.group()) : reason);
  }

  private static Diagnosis outOfMemory(Limits limits) {
    return new Diagnosis(Status.MLE, "Needed more than " + limits.memoryMiB() + " MiB of memory.");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}

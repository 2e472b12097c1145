package cartons.harness.run;

import cartons.harness.Status;
import cartons.harness.run.LimitWatchdog.Breach;
import java.util.Optional;

/** Why a run failed before its output could matter, in words. */
record Diagnosis(Status status, String reason) {

  private static final int FILE_TOO_LARGE = 128 + 25;
  private static final int CPU_TIMER = 128 + 27;

  /** Nothing, if the run kept to its bounds and ended normally. */
  static Optional<Diagnosis> of(
      Optional<Breach> breach,
      Launcher.Ended exit,
      Bounds bounds,
      long outputBytes,
      long largestFile) {
    if (breach.isPresent() || exit.code() == CPU_TIMER) {
      return Optional.of(of(breach.orElse(Breach.CPU), bounds, outputBytes));
    }
    // Python and the JVM ignore the signal, so with them the file itself is the evidence.
    if (exit.code() == FILE_TOO_LARGE || largestFile >= Launcher.LARGEST_FILE) {
      return Optional.of(new Diagnosis(Status.OLE, "Wrote a file of more than 256 MiB."));
    }
    String signal = signal(exit.code() - 128, System.getProperty("os.name"));
    String reason =
        signal.isEmpty() ? "Exited with code " + exit.code() + "." : "Killed by " + signal + ".";
    return exit.code() == 0 ? Optional.empty() : Optional.of(new Diagnosis(Status.RE, reason));
  }

  private static Diagnosis of(Breach breach, Bounds bounds, long outputBytes) {
    return switch (breach) {
      case OUTPUT ->
          new Diagnosis(
              Status.OLE,
              "Printed more than " + (outputBytes >> 10) + " KiB, far more than any answer takes.");
      case MEMORY -> new Diagnosis(Status.MLE, "");
      case CPU ->
          new Diagnosis(
              Status.TLE, "Used more than " + Bounds.plain(bounds.seconds()) + " s of CPU time.");
      case WALL ->
          new Diagnosis(
              Status.TLE,
              "Did not finish, though it used little CPU time: it is sleeping or waiting.");
    };
  }

  /** Linux and the BSDs, macOS among them, agree on these numbers but for SIGBUS. */
  static String signal(int number, String system) {
    return switch (number) {
      case 2 -> "SIGINT";
      case 4 -> "SIGILL (an illegal instruction)";
      case 5 -> "SIGTRAP";
      case 6 -> "SIGABRT (a failed assertion or an uncaught exception)";
      case 8 -> "SIGFPE (a division by zero)";
      case 9 -> "SIGKILL";
      case 11 -> "SIGSEGV (a bad memory access or a stack overflow)";
      case 13 -> "SIGPIPE";
      case 15 -> "SIGTERM";
      default -> number == (system.equals("Linux") ? 7 : 10) ? "SIGBUS" : "";
    };
  }
}

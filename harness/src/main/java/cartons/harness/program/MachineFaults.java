package cartons.harness.program;

import cartons.harness.Excerpt;
import cartons.harness.Status;
import cartons.harness.run.Execution;
import cartons.harness.system.HardLimit;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a run that failed through this machine from one that failed through the program. */
record MachineFaults(int memoryMiB, boolean sanitized) {
  /**
   * What a shell, a loader or our supervisor says, with code 126 or 127, of what it cannot start.
   */
  private static final Pattern CANNOT_START =
      Pattern.compile(
          "(?m)^(\\S*\\b((ba|da|z|k)?sh|env)|/\\S+: (line )?\\d+): .*: ((command )?not found|No"
              + " such file.*|Permission denied|.*required file not found)$|^.*: (error while"
              + " loading shared libraries: |not found, or not a program that can run here).*");

  private static final Pattern SANITIZER_CANNOT_START =
      Pattern.compile(
          ".*(ReserveShadowMemoryRange|Shadow memory range|ASan runtime does not come first"
              + "|Sanitizer: CHECK failed).*|(AddressSanitizer:DEADLYSIGNAL\\n){3}");

  private static final int SIGKILL = 128 + 9;
  private static final int SIGSEGV = 128 + 11;
  private static final int SIGXCPU = 128 + 24;
  private static final int SIGXFSZ = 128 + 25;

  /**
   * Throws if the machine, not the program, made this run fail.
   *
   * @param trivial runs a trivial program that was built likewise, if we built this one
   */
  void require(Execution run, Stderr stderr, Shutdown.Step<Optional<Execution>> trivial)
      throws IOException {
    if (run.failure().isEmpty() && !stderr.ranOutOfMemory()) {
      return;
    }
    double peak = run.usage().memoryMiB().orElse(0);
    for (HardLimit limit : HardLimit.values()) {
      double most = limit.value();
      boolean met =
          switch (limit) {
            case STACK ->
                most < memoryMiB && overflowed(run) && peak > 0.9 * most && peak <= memoryMiB;
            case FILE_SIZE ->
                most < 256 && (run.code() == SIGXFSZ || run.output().length >= most * (1 << 20));
            case CPU ->
                Set.of(SIGKILL, SIGXCPU).contains(run.code())
                    && run.is(Status.RE)
                    && run.usage().seconds() > 0.9 * most;
            case ADDRESS_SPACE, DATA ->
                Double.isFinite(most)
                    && peak <= memoryMiB
                    && (wasRefusedMemory(stderr) || fails(trivial, false));
          };
      if (met) {
        throw new IOException("the program cannot be judged, as " + limit.describe());
      }
    }
    Matcher start = CANNOT_START.matcher(run.stderr());
    Matcher sanitizer = SANITIZER_CANNOT_START.matcher(run.stderr());
    if (Set.of(126, 127).contains(run.code()) && start.find() && fails(trivial, true)) {
      throw new IOException("cannot start the program: " + Excerpt.line(start.group()));
    }
    if (sanitizer.find() && ((sanitized && sanitizer.group(1) == null) || fails(trivial, false))) {
      throw new IOException("the sanitizers cannot run here: " + Excerpt.line(sanitizer.group()));
    }
  }

  /** A word on a low stack limit, for a crash that a large local array may have caused. */
  Optional<String> doubt(Execution run) {
    return overflowed(run) && HardLimit.STACK.value() < memoryMiB
        ? Optional.of("A judge may pass it: " + HardLimit.STACK.describe() + ".")
        : Optional.empty();
  }

  private static boolean overflowed(Execution run) {
    return run.is(Status.RE)
        && (run.code() == SIGSEGV
            || run.stderr()
                .matches("(?s).*(overflowed its stack|stack-overflow|Runtime error 2(02|16)).*"));
  }

  /** A full heap is the program's own doing, since that is bounded by the memory limit. */
  private static boolean wasRefusedMemory(Stderr stderr) {
    return stderr.ranOutOfMemory() && !stderr.text().contains("Java heap space");
  }

  private static boolean fails(Shutdown.Step<Optional<Execution>> trivial, boolean ifThereIsNone)
      throws IOException {
    return trivial.run().map(run -> run.is(Status.RE)).orElse(ifThereIsNone);
  }
}

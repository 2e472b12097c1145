package cartons.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.cli.plain.Streams;
import cartons.harness.Status;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Help.Ansi;

/** Colour and a progress line, both only where a person is looking. */
public final class Terminal {
  private static final long REFRESH_NANOS = 100_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintStream err;
  private final boolean watched = isTerminal(2);
  private final int columns = watched ? columns() : 0;
  private volatile long nextRefresh = System.nanoTime();

  public Terminal(Streams io) {
    err = io.err();
  }

  public static Ansi ansi() {
    return isTerminal(1) && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        ? Ansi.ON
        : Ansi.OFF;
  }

  /** Green for accepted and red for the rest. */
  public static String paint(Status status, String text) {
    return ansi().enabled()
        ? (status == Status.AC ? "\033[1;32m" : "\033[1;31m") + text + "\033[0m"
        : text;
  }

  /** Replaces the progress line. */
  public void show(String status) {
    if (watched) {
      err.print(CLEAR_LINE + status.substring(0, Math.min(status.length(), columns - 1)));
      err.flush();
    }
  }

  /** Shows a count that may change a million times a second. */
  public LongConsumer counter(LongFunction<String> status) {
    return count -> {
      if (watched && System.nanoTime() - nextRefresh >= 0) {
        nextRefresh = System.nanoTime() + REFRESH_NANOS;
        show(status.apply(count));
      }
    };
  }

  public void clear() {
    show("");
  }

  /** The width of the terminal on stderr. A line that wrapped could not be replaced. */
  private static int columns() {
    String size;
    try {
      ProcessBuilder stty = new ProcessBuilder("/bin/sh", "-c", "stty size <&2 2>/dev/null");
      Process process = Tools.start(stty.redirectError(ProcessBuilder.Redirect.INHERIT));
      size = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    } catch (IOException noShell) {
      size = "";
    }
    return Stream.of(
            size.substring(size.indexOf(' ') + 1), System.getenv().getOrDefault("COLUMNS", ""))
        .filter(width -> width.matches("[1-9]\\d{0,3}"))
        .mapToInt(Integer::parseInt)
        .min()
        .orElse(80);
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 and 25.
  private static boolean isTerminal(int descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}

package cartons.harness.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartons.harness.system.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a running process has used so far; 0 if it has gone. */
final class ProcessUsage {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final boolean HAS_PROC = Files.exists(Path.of("/proc/self/status"));

  private ProcessUsage() {}

  static double cpuSeconds(ProcessHandle process) {
    Optional<Duration> known = process.info().totalCpuDuration();
    return known.isPresent() || HAS_PROC
        ? known.orElse(Duration.ZERO).toMillis() / 1e3
        : cpuSecondsByPs(process);
  }

  /** Without {@code /proc}, only the present size can be had. */
  static double peakMiB(ProcessHandle process) {
    if (!HAS_PROC) {
      return sizeMiBByPs(process);
    }
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException gone) {
      return 0;
    }
  }

  static double sizeMiBByPs(ProcessHandle process) {
    return ps("rss", process) / 1024;
  }

  /** On macOS the JDK tells the CPU time of no process but its own. */
  static double cpuSecondsByPs(ProcessHandle process) {
    return ps("time", process);
  }

  /** One of the figures of {@code ps}: a number, or a time such as {@code 1:02.50} in seconds. */
  private static double ps(String column, ProcessHandle process) {
    ProcessBuilder ps =
        new ProcessBuilder("ps", "-o", column + "=", "-p", Long.toString(process.pid()));
    try (InputStream out = Tools.start(ps).getInputStream()) {
      return Pattern.compile("\\d+(\\.\\d+)?")
          .matcher(new String(out.readAllBytes(), ISO_8859_1))
          .results()
          .mapToDouble(part -> Double.parseDouble(part.group()))
          .reduce(0, (larger, smaller) -> 60 * larger + smaller);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package cartons.harness.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A limit that {@code ulimit} has put on this process, and that no program of ours can raise. */
@API(status = INTERNAL)
public enum HardLimit {
  STACK("stack size", "-s"),
  ADDRESS_SPACE("address space", "-v"),
  DATA("data size", "-d"),
  FILE_SIZE("file size", "-f"),
  CPU("cpu time", "-t");

  private final String name;
  private final String flag;

  HardLimit(String name, String flag) {
    this.name = name;
    this.flag = flag;
  }

  /** In MiB, or for the CPU in seconds; infinite if there is none, or the system does not tell. */
  public double value() {
    try {
      Matcher row =
          Pattern.compile("Max " + name + " +\\w+ +(\\d+)")
              .matcher(Files.readString(Path.of("/proc/self/limits")));
      return row.find()
          ? Double.parseDouble(row.group(1)) / (this == CPU ? 1 : 1 << 20)
          : Double.POSITIVE_INFINITY;
    } catch (IOException notLinux) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** The limit in words, with the command that sets it. */
  public String describe() {
    return "this machine limits its %s to %s %s (ulimit %s)"
        .formatted(name, Math.round(value()), this == CPU ? "s" : "MiB", flag);
  }
}

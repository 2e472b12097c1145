package cartons.bench.race;

import cartons.harness.Excerpt;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs Cartons as a user does, in a benchmark's folder and with a cache of its own. */
record CartonsProcess(BenchFolder folder, List<String> start) {
  private static final String RATE = "\"AC\".*\"cases\":(\\d+),\"seconds\":([\\d.]+)";

  /** The seconds that a command takes. One whose JSON does not match is not fit to be timed. */
  double seconds(String expected, Object... arguments) throws IOException {
    return Race.seconds(() -> json(expected, arguments));
  }

  /** The cases a second of a hunt that passes. */
  double rate(Object... arguments) throws IOException {
    MatchResult done = json(RATE, arguments);
    return Long.parseLong(done.group(1)) / Double.parseDouble(done.group(2));
  }

  /** The seconds from a save of a source, with one more comment, to a watch's wrong answer. */
  double saveToVerdict(String source, String comment, Object... setUp) throws IOException {
    String script = folder.unpack("save_to_verdict.py");
    List<String> watch = command("stress", source, Tool.words(setUp), "--watch");
    return Double.parseDouble(folder.run(folder.python(), script, source, comment, watch));
  }

  private List<String> command(Object... arguments) {
    String cache = "XDG_CACHE_HOME=" + folder.path("cache");
    return Tool.words("env", cache, start, Tool.words(arguments), "--json");
  }

  private MatchResult json(String expected, Object... arguments) throws IOException {
    String line = Tools.run(folder.path("."), command(arguments)).lastLine();
    return Pattern.compile(expected)
        .matcher(line)
        .results()
        .findFirst()
        .orElseThrow(() -> new IOException(arguments[0] + " gave " + Excerpt.line(line)));
  }

  /** A user's next edit takes longer than the header does. Clang makes none. */
  void awaitPrecompiledHeader() throws IOException {
    folder.run("bash", "-c", "for i in {1..60}; do ls cache/cartons/*.gch && break; sleep 1; done");
  }

  static String edited(String source, String comment) throws IOException {
    return Files.writeString(Path.of(source), comment + " edited\n", StandardOpenOption.APPEND)
        .toString();
  }
}

package cartons.cli.plain;

import cartons.solver.CountingSolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the plain forms of three commands without the option parser. */
public final class PlainCommands {
  /** What {@link #run} returns for a command line that needs the full parser. */
  public static final int NOT_PLAIN = -1;

  private PlainCommands() {}

  /** The entry point of an exported validator. */
  public static void main(String[] args) {
    int code = run(Streams.system(), args);
    Runtime.getRuntime().halt(code == NOT_PLAIN ? Exit.TROUBLE : code);
  }

  /** Returns the exit code, or {@link #NOT_PLAIN} having done nothing. */
  public static int run(Streams io, String... args) {
    List<String> files = new ArrayList<>(Arrays.asList(args));
    String command = files.isEmpty() ? "" : files.remove(0);
    boolean kattis = files.remove("--kattis");
    boolean check = command.equals("check");
    boolean xml = check && (files.remove("-appes") || files.remove("-APPES"));
    boolean validate = command.equals("validate");
    String log = validate ? take(files, "--testOverviewLogFileName") : null;
    String markup = validate ? take(files, "--testMarkupFileName") : null;
    if (validate) {
      take(files, "--testCase");
      take(files, "--testCaseFileName");
    }
    if (check || validate) {
      take(files, "--testset");
      take(files, "--group");
    }
    return areFiles(files) ? run(io, command, files, kattis, xml, log, markup) : NOT_PLAIN;
  }

  /** Removes an option and its value, and returns the value. */
  private static @Nullable String take(List<String> words, String option) {
    int at = words.indexOf(option);
    if (at < 0 || at == words.size() - 1) {
      return null;
    }
    words.remove(at);
    return words.remove(at);
  }

  private static boolean areFiles(List<String> files) {
    for (String file : files) {
      if (file.startsWith("-") && !file.equals(Streams.STDIN)) {
        return false;
      }
    }
    return true;
  }

  private static int run(
      Streams io,
      String command,
      List<String> files,
      boolean kattis,
      boolean xml,
      @Nullable String log,
      @Nullable String markup) {
    try {
      if (command.equals("check")) {
        return kattis ? JudgeProtocols.kattis(io, files) : JudgeProtocols.testlib(io, files, xml);
      }
      String input = files.isEmpty() ? Streams.STDIN : files.get(0);
      if (files.size() <= 1 && command.equals("solve") && !kattis) {
        new CountingSolver().solve(io.readInstance(input)).writeTo(io.out());
        return Exit.OK;
      }
      return files.size() <= 1 && command.equals("validate")
          ? JudgeProtocols.validate(io, input, kattis, log, markup)
          : NOT_PLAIN;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return io.trouble(command, e);
    }
  }
}

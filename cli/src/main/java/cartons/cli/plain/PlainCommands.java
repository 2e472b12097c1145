package cartons.cli.plain;

import cartons.solver.CountingSolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
    for (String file : files) {
      if (file.startsWith("-") && !file.equals(Streams.STDIN)) {
        return NOT_PLAIN;
      }
    }
    try {
      if (command.equals("check")) {
        return kattis ? JudgeProtocols.kattis(io, files) : JudgeProtocols.testlib(io, files);
      }
      return files.size() > 1
          ? NOT_PLAIN
          : onInput(io, command, files.isEmpty() ? Streams.STDIN : files.get(0), kattis);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return io.trouble(command, e);
    }
  }

  private static int onInput(Streams io, String command, String input, boolean kattis)
      throws IOException {
    if (command.equals("solve") && !kattis) {
      new CountingSolver().solve(io.readInstance(input)).writeTo(io.out());
      return Exit.OK;
    }
    return command.equals("validate") ? JudgeProtocols.validate(io, input, kattis) : NOT_PLAIN;
  }
}

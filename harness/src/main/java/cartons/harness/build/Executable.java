package cartons.harness.build;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Warning;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/**
 * A program that is ready to start.
 *
 * @param command its command line, for a memory limit in MiB
 * @param server likewise, a process that runs it many times over with no new start; or no words
 * @param files what it must be able to read in a sandbox
 * @param extraMiB memory allowed beyond the limit, for a virtual machine
 */
public record Executable(
    IntFunction<List<String>> command,
    IntFunction<List<String>> server,
    List<Path> files,
    int extraMiB,
    Notes notes) {
  /**
   * What its build learnt.
   *
   * @param source the name of the user's file
   * @param builtAs the name by which its stack traces know that file
   * @param hint what to add to the reason when it fails
   * @param staticBytes the size of its static arrays
   */
  public record Notes(
      String source, String builtAs, String hint, long staticBytes, List<Warning> warnings) {}

  /** A command that needed no building. */
  public static Executable of(List<String> command, List<Path> files) {
    return new Executable(
        memory -> command, memory -> List.of(), files, 0, new Notes("", "", "", 0, List.of()));
  }

  /** The same, with its {@code assert} statements on where a JVM would leave them off. */
  @API(status = INTERNAL)
  public Executable withAssertions() {
    return new Executable(
        memory -> Jvm.asserting(command.apply(memory)),
        memory -> Jvm.asserting(server.apply(memory)),
        files,
        extraMiB,
        notes);
  }
}

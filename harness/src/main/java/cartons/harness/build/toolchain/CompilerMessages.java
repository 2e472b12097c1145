package cartons.harness.build.toolchain;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Excerpt;
import cartons.harness.Warning;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * What GCC and Clang say, sorted into errors, warnings worth showing, and faults of the machine.
 */
@API(status = INTERNAL)
public final class CompilerMessages {
  public static final String WARNING_FLAGS =
      "-Wreturn-type -Wuninitialized -Wformat -Wno-unused-result";

  public static final Warning WINDOWS_SPELLINGS =
      new Warning(
          Warning.Kind.WINDOWS,
          "It uses %I64d, %I64u or __int64, which need a Windows judge, and is judged as there."
              + " Elsewhere write %lld, %llu and long long.");

  private static final int MOST_WARNINGS = 5;

  /** A header of the system has an absolute path. */
  private static final Pattern PREDICTS_A_FAULT =
      Pattern.compile(
          "(?m)^([^/\\s].*?:\\d+):\\d+: warning: (?!.*return type defaults)(.*)"
              + " \\[-W(return-type|(maybe-|sometimes-)?uninitialized|format=?)]$");

  private static final Pattern TELLING = Pattern.compile("(?i)error|fatal|undefined|\\.go:\\d");
  private static final Pattern ERROR = Pattern.compile("(?m)^.*(: (fatal )?error: |undefined ).*");
  private static final Pattern NO_BITS =
      Pattern.compile("bits/stdc\\+\\+\\.h'?:? (No such file|file not found)");
  private static final Pattern BROKEN_TOOLCHAIN =
      Pattern.compile(
          "(?m)^(\\S*(cc|cc1|cc1plus|\\+\\+|clang)[-\\d.]*: (fatal )?error: (?!linker command).*"
              + "|\\S*ld[.\\w]*: cannot find .*)");

  private CompilerMessages() {}

  /** The first line of a compiler's message that names a fault. */
  public static String firstFault(String message) {
    return message
        .lines()
        .filter(TELLING.asPredicate())
        .findFirst()
        .or(() -> message.lines().findFirst())
        .map(line -> Excerpt.line(line.strip()))
        .orElse("The compiler failed and printed nothing.");
  }

  /**
   * The warnings of a missing return, an uninitialised read or a format mismatch; one to a line.
   */
  public static String predictingFaults(String message) {
    return PREDICTS_A_FAULT
        .matcher(message)
        .results()
        .map(warning -> Excerpt.line(warning.group(1) + ": " + warning.group(2)))
        .distinct()
        .limit(MOST_WARNINGS)
        .collect(joining("\n"));
  }

  /**
   * The message less the warnings before its first error, and the name of our precompiled header.
   */
  public static String fromFirstError(String message) {
    Matcher error = ERROR.matcher(message);
    String rest = error.find() ? message.substring(error.start()) : message;
    return rest.replaceAll("\\S+\\.gch\\.\\d+\\.h:1", "<bits/stdc++.h>");
  }

  /** Throws if a failed build is the fault of this machine or its settings, not of the source. */
  public static void requireSoundToolchain(String message, String source) throws IOException {
    if (NO_BITS.matcher(message).find()) {
      throw new IOException(
          source
              + ": this compiler has no <bits/stdc++.h>, which comes with GCC; install GCC (on"
              + " macOS: brew install gcc) and name it in CXX, or include the standard headers");
    }
    Matcher broken = BROKEN_TOOLCHAIN.matcher(message);
    if (message.isBlank() || broken.find()) {
      String why =
          message.isBlank() ? "it failed and printed nothing" : Excerpt.line(broken.group());
      throw new IOException("the compiler does not work as it is set up: " + why);
    }
  }
}

package cartons.harness.build.source;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.build.toolchain.Language;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What to add to a compile error when the source needs something that this machine lacks. */
@API(status = INTERNAL)
public final class CompileHints {
  private static final Pattern WINDOWS_HEADER =
      Pattern.compile(
          "(?i)\\b((?:conio|windows|tchar|intrin|stdafx)\\.h)'?:? (No such file|file not found)");
  private static final Pattern TESTLIB =
      Pattern.compile("\\btestlib\\.h'?:? (No such file|file not found)");
  private static final Pattern ATCODER =
      Pattern.compile("\\batcoder/[\\w.]+'?:? (No such file|file not found)");
  private static final Pattern NEWER_GO =
      Pattern.compile(
          "(?m)package \"?(slices|maps|cmp|iter|math/rand/v2)\\b|undefined: (min|max|clear)$|cannot"
              + " range over .*\\bu?int\\d*\\b( constant)?\\)|requires go1\\.|\\brequires Go 1\\.");

  /** Spellings that came after C# 7, where Mono's compiler stops. */
  private static final Pattern NEWER_CSHARP =
      Pattern.compile(
          "\\bnamespace\\s++[\\w.]++\\s*+;|\\brecord\\s++(struct\\s++)?\\w++\\s*+[({]|=\\s*+new\\s*+\\(|\\bswitch\\s*+\\{"
              + "|\\bis\\s++not\\b|\\busing\\s++var\\b|\\[\\^|\\?\\?=|\\)\\s*+!\\s*+[.);]|\\bstring\\?|=\\s*+\\[|\\bglobal\\s++using\\b");

  private static final Pattern NEWER_DOTNET =
      Pattern.compile("`(PriorityQueue|BitOperations|U?Int128)[`']|Feature `");

  private CompileHints() {}

  /** One sentence or two, or nothing. */
  public static String of(Path file, String source, String message) {
    Language language = Language.of(file).orElseThrow();
    Matcher header = WINDOWS_HEADER.matcher(message);
    if (header.find()) {
      return "Hint: "
          + header.group(1)
          + " comes only with compilers for Windows; remove it and what uses it.";
    }
    if (TESTLIB.matcher(message).find()) {
      return "Hint: get testlib.h from https://github.com/MikeMirzayanov/testlib, put it beside "
          + file.getFileName()
          + ", and include it as \"testlib.h\".";
    }
    if (ATCODER.matcher(message).find()) {
      return "Hint: get the AtCoder Library from https://github.com/atcoder/ac-library, and add its"
          + " folder to CPLUS_INCLUDE_PATH.";
    }
    if (language == Language.GO && NEWER_GO.matcher(message).find()) {
      return "Hint: it seems to need a newer Go than the one installed; put a newer go first on the"
          + " PATH.";
    }
    return language == Language.CSHARP && isNewerCsharp(SourceText.code(source), message)
        ? "Hint: Mono's compiler takes only older C#, up to version 7. Build it with dotnet, and"
            + " name the result with --cmd."
        : "";
  }

  private static boolean isNewerCsharp(String code, String message) {
    boolean topLevelStatements =
        !code.matches("(?s).*\\bMain\\s*\\(.*") && code.contains("Console");
    boolean implicitUsings = message.contains("`Console'") && !code.contains("using");
    return topLevelStatements
        || implicitUsings
        || NEWER_CSHARP.matcher(code).find()
        || NEWER_DOTNET.matcher(message).find();
  }
}

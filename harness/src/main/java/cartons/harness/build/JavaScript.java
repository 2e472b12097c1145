package cartons.harness.build;

import cartons.harness.Warning;
import cartons.harness.build.source.SourceText;
import cartons.harness.build.toolchain.Dialect;
import cartons.harness.build.toolchain.Language;
import cartons.harness.build.toolchain.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** JavaScript under Node.js, with the globals of a judge's V8 shell if it uses them. */
final class JavaScript {
  private static final List<String> SHELL_GLOBALS = List.of("readline", "print", "write");

  private JavaScript() {}

  static Executable build(Build build, Language language) throws IOException, BuildFailure {
    List<String> node = build.use(language.tool);
    Path asNamed = build.usableInPlace() ? build.source : build.copy(build.name(), build.text);
    List<Dialect> dialects = language.dialects;
    boolean eitherKind = build.name().toLowerCase(Locale.ROOT).endsWith(".js");
    Path module = Files.writeString(build.folder.resolve("module.mjs"), build.text);
    Dialect used =
        build.compile(
            eitherKind ? dialects : dialects.subList(0, 1),
            dialect ->
                Tool.words(node, "--check", dialect.equals(dialects.get(0)) ? asNamed : module));
    Path source = used.equals(dialects.get(0)) ? asNamed : build.copy("module.mjs", build.text);
    if (!source.equals(build.source)) {
      build.copyImports(build.folder);
    }
    List<String> shell = shellGlobals(build);
    // Node's own idea of its stack, in KiB, must stay inside the real one.
    return build.finish(memory -> Tool.words(node, "--stack-size=" + memory * 900L, shell, source));
  }

  /** The flags that define them, if the source uses one that it does not declare. */
  private static List<String> shellGlobals(Build build) throws IOException {
    String code = SourceText.code(build.text).replace("globalThis.", "");
    List<String> called =
        SHELL_GLOBALS.stream().filter(name -> usesUndeclared(code, name)).toList();
    if (called.isEmpty()) {
      return List.of();
    }
    String message =
        "It calls %s(), which need a judge's V8 shell, and is judged as there. Node.js lacks them."
            .formatted(String.join("() and ", called));
    build.warnings.add(new Warning(Warning.Kind.STANDARD, message));
    return Tool.words("--require", build.unpack("v8_shell.cjs"));
  }

  private static boolean usesUndeclared(String code, String name) {
    Predicate<String> has =
        form -> Pattern.compile(form.replace("NAME", name)).matcher(code).find();
    String call = "(?<![\\w.$])NAME\\s*+\\((?![^()]*+\\)\\s*+\\{)";
    String value = "(?m)([=(\\[,:?|]|=>|return)\\s*+NAME *+([;,:|)\\]}]|\\.(bind|call|apply)\\b|$)";
    String parameter = "[(,]\\s*+NAME\\s*+(,[^()]*+)?\\)\\s*+(=>|\\{)";
    String declaration =
        "\\b(function\\*?|const|let|var|import|as)\\s++NAME\\b|(?<![\\w.$]|="
            + " ?\\[?)NAME\\s*+(=(?!=)|,[^;()=]*+=|}\\s*+(=|from))";
    return (has.test(call) || (has.test(value) && !has.test(parameter))) && !has.test(declaration);
  }
}

package cartons.harness.build;

import cartons.harness.build.toolchain.Language;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps of a language that needs one command to compile and one to run. */
final class CommandTemplates {
  private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

  private CommandTemplates() {}

  static Executable build(Build build, Language language) throws IOException, BuildFailure {
    String copyAs = language.commands.copyAs();
    Path tool = Path.of(build.use(language.tool).get(0));
    Path source =
        copyAs.isEmpty() && build.usableInPlace()
            ? build.source
            : build.copy(copyAs.isEmpty() ? build.name() : copyAs, build.text);
    if (language == Language.GO) {
      giveGoItsFolders(build);
    }
    Map<String, Object> values = new HashMap<>();
    values.put("tool", tool);
    values.put("bin", tool.resolveSibling(""));
    values.put("source", source);
    values.put("folder", build.folder);
    build.compile(
        language.dialects,
        dialect -> {
          values.put("dialect", dialect.flag());
          return fill(language.commands.compile(), values);
        });
    List<String> command = fill(language.commands.run(), values);
    return build.finish(memory -> command);
  }

  /** Go builds nothing without a cache and a GOPATH, and looks for both in the home folder. */
  private static void giveGoItsFolders(Build build) {
    Map<String, String> set = System.getenv();
    String home = set.getOrDefault("HOME", "");
    String caches = set.getOrDefault("XDG_CACHE_HOME", home.isEmpty() ? "" : home + "/.cache");
    File cache = new File(set.getOrDefault("GOCACHE", caches));
    if (!cache.isAbsolute() || !(cache.mkdirs() || (cache.isDirectory() && cache.canWrite()))) {
      build.environment.put("GOCACHE", build.folder + "/cache");
    }
    if (home.isEmpty()) {
      build.environment.put("HOME", build.folder.toString());
    }
  }

  private static List<String> fill(String template, Map<String, Object> values) {
    Function<MatchResult, String> value =
        slot -> Matcher.quoteReplacement(String.valueOf(values.get(slot.group(1))));
    return Stream.of(template.split(" "))
        .map(word -> SLOT.matcher(word).replaceAll(value))
        .toList();
  }
}

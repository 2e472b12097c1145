package cartons.harness.build;

import cartons.harness.system.Tools;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A compiler or interpreter.
 *
 * @param install what to install to get it
 * @param variable the environment variable by which the user may choose it, if any
 * @param names what to look for on the PATH
 */
record Tool(String install, String variable, List<String> names) {
  static final String JAVA_HOME = "JAVA_HOME";

  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++");

  Tool(String install, String variable, String... names) {
    this(install, variable, List.of(names));
  }

  /** A variable's value as words. Quotes keep a word together; nothing is expanded. */
  static List<String> words(String variable) {
    return WORD.matcher(System.getenv().getOrDefault(variable, ""))
        .results()
        .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }

  /** The program of this name, or at this path. */
  static Optional<String> find(String name) {
    File file = new File(name);
    return name.contains("/")
        ? Optional.of(file.getAbsolutePath()).filter(path -> file.isFile() && file.canExecute())
        : Tools.find(name);
  }

  /** The words that start it, the first an absolute path. */
  List<String> locate() throws IOException {
    String chosen = System.getenv().getOrDefault(variable, "");
    if (chosen.isBlank()) {
      return List.of(Tools.require(install, names.toArray(String[]::new)));
    }
    String whole = variable.equals(JAVA_HOME) ? chosen + "/bin/" + names.get(0) : chosen;
    boolean oneWord = variable.equals(JAVA_HOME) || find(whole).isPresent();
    List<String> words = new ArrayList<>(oneWord ? List.of(whole) : words(variable));
    String missing = variable + " names " + whole + ", which is not installed";
    words.set(0, find(words.get(0)).orElseThrow(() -> new IOException(missing)));
    return words;
  }
}

package cartons.harness.build.toolchain;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.system.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A compiler or interpreter.
 *
 * @param install what to install to get it
 * @param variable the environment variable by which the user may choose it, if any
 * @param names what to look for on the PATH
 */
@API(status = INTERNAL)
public record Tool(String install, String variable, List<String> names) {
  public static final String JAVA_HOME = "JAVA_HOME";
  public static final Tool JAVAC = new Tool("a JDK", JAVA_HOME, "javac");

  /** Where relative paths in the user's settings start. */
  public static final Path USERS_DIRECTORY = Path.of("").toAbsolutePath();

  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++");

  public Tool(String install, String variable, String... names) {
    this(install, variable, List.of(names));
  }

  /** A variable's value as words. Quotes keep a word together; nothing is expanded. */
  public static List<String> wordsOf(String variable) {
    return WORD.matcher(System.getenv().getOrDefault(variable, ""))
        .results()
        .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }

  /** The program of this name, or at this path. */
  public static Optional<String> find(String name) {
    File file = new File(name);
    return name.contains("/")
        ? Optional.of(file.getAbsolutePath()).filter(path -> file.isFile() && file.canExecute())
        : Tools.find(name);
  }

  /** The words that start it, the first an absolute path. */
  public List<String> locate() throws IOException {
    String chosen = System.getenv().getOrDefault(variable, "");
    if (chosen.isBlank()) {
      return List.of(Tools.require(install, names.toArray(String[]::new)));
    }
    String whole = variable.equals(JAVA_HOME) ? chosen + "/bin/" + names.get(0) : chosen;
    boolean oneWord = variable.equals(JAVA_HOME) || find(whole).isPresent();
    List<String> words = new ArrayList<>(oneWord ? List.of(whole) : wordsOf(variable));
    String missing = variable + " names " + whole + ", which is not installed";
    words.set(0, find(words.get(0)).orElseThrow(() -> new IOException(missing)));
    return words;
  }

  /** Joins words, and lists of words, into one command. */
  public static List<String> words(Object... parts) {
    return Stream.of(parts)
        .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
        .map(Object::toString)
        .toList();
  }
}

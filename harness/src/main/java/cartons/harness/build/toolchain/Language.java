package cartons.harness.build.toolchain;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.system.Bundled;
import cartons.harness.system.Unchecked;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How each kind of source file is built: with optimisation, and with {@code ONLINE_JUDGE} set. Each
 * has a row in {@code languages.properties}.
 */
@SuppressWarnings("ImmutableEnumChecker") // No column has any state.
@API(status = INTERNAL)
public enum Language {
  C,
  CPP,
  JAVA,
  PYTHON,
  JAR,
  KOTLIN,
  RUST,
  GO,
  JAVASCRIPT,
  CSHARP,
  PASCAL;

  /**
   * The templates of a language that needs one command to compile and one to run.
   *
   * @param copyAs the name that the compiler needs, or empty if any will do
   */
  public record Commands(String copyAs, String compile, String run) {}

  /** Apart, as the constants are made before any static field of their own enum. */
  private static final class Table {
    static final Properties CELLS = Unchecked.get(Table::load);

    private static Properties load() throws IOException {
      Properties cells = new Properties();
      cells.load(new StringReader(Bundled.text(Language.class, "languages.properties")));
      return cells;
    }
  }

  public final List<String> extensions = List.of(cell("extensions").split(" "));
  public final Tool tool = new Tool(cell("install"), cell("variable"), cell("names").split(" "));

  /** The usual one is first. */
  public final List<Dialect> dialects = Dialect.listOf(cell("dialects"));

  /** It shows whether the toolchain works. */
  public final String trivialProgram = cell("trivial");

  /** Empty for a language that has steps of its own. */
  public final Commands commands = new Commands(cell("copyAs"), cell("compile"), cell("run"));

  private String cell(String column) {
    return Table.CELLS.getProperty(name() + "." + column, "");
  }

  /** By the file's extension, in which case matters only to tell {@code .C} from {@code .c}. */
  public static Optional<Language> of(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    String wanted = extension.equals("C") ? extension : extension.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(language -> language.extensions.contains(wanted)).findFirst();
  }

  public static String allExtensions() {
    return Stream.of(values())
        .flatMap(language -> language.extensions.stream())
        .collect(joining(" .", ".", ""));
  }

  public static boolean isCOrCpp(Path file) {
    return of(file).filter(language -> language == C || language == CPP).isPresent();
  }
}

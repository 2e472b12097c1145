package cartons.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.generator.TestCase;
import cartons.model.FormatException;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Somebody's own tests, in any layout. Each input is read once here, to learn if it is legal. */
public final class TestCollection implements Closeable {
  private static final int MOST_NAMED = 20;

  /** Text that is read when it is wanted. */
  private interface Content {
    byte[] read() throws IOException;
  }

  private final Path source;
  private final TestTree tree;
  private final List<TestCase> legal = new ArrayList<>();
  private final Map<String, String> illegal = new LinkedHashMap<>();
  private final Map<TestCase, Content> answers = new LinkedHashMap<>();
  private final NavigableSet<String> leftOut;
  private String firstProblem = "";

  private TestCollection(Path source, TestTree tree) {
    this.source = source;
    this.tree = tree;
    this.leftOut = new TreeSet<>(tree.files.keySet());
    leftOut.addAll(tree.skipped);
  }

  /** Fails if it holds no test at all. */
  public static TestCollection open(Path source) throws IOException {
    TestCollection tests = new TestCollection(source, new TestTree(source));
    try {
      for (String path : tests.tree.files.keySet()) {
        if (TestLayouts.isCph(path)) {
          tests.addCph(path);
        } else if (TestLayouts.isInput(path)) {
          tests.addFile(path);
        }
      }
      if (tests.legal.isEmpty() && tests.illegal.isEmpty()) {
        throw new IOException(tests.summary());
      }
      return tests;
    } catch (IOException e) {
      tests.close();
      throw e;
    }
  }

  private void addFile(String path) throws IOException {
    String name = TestLayouts.name(path);
    List<String> stored =
        TestLayouts.answers(path).stream().filter(tree.files::containsKey).toList();
    leftOut.removeAll(List.of(path, name + ".desc"));
    stored.stream().limit(1).forEach(leftOut::remove);
    add(
        name,
        path,
        () -> tree.read(path),
        stored.isEmpty() ? null : () -> tree.read(stored.get(0)));
  }

  /** One folder holds the files of many problems, so a file with no legal input is left out. */
  private void addCph(String path) throws IOException {
    List<?> cases;
    try {
      Map<String, Object> problem = JSON.std.mapFrom(tree.read(path));
      cases = problem != null && problem.get("tests") instanceof List<?> list ? list : List.of();
    } catch (JacksonException e) {
      throw new IOException(where(path) + " is not the JSON of a .prob file", e);
    }
    List<String> inputs = cases.stream().map(each -> text(each, "input")).toList();
    if (inputs.stream().noneMatch(TestCollection::isLegal)) {
      return;
    }
    leftOut.remove(path);
    for (int i = 0; i < cases.size(); i++) {
      String name = path.replaceFirst("(_\\p{XDigit}{32})?\\.prob$", "") + "#" + (i + 1);
      String input = inputs.get(i);
      String output = text(cases.get(i), "output");
      if (!input.isBlank()) {
        add(
            name,
            name,
            () -> input.getBytes(UTF_8),
            output.isBlank() ? null : () -> output.getBytes(UTF_8));
      }
    }
  }

  private static String text(@Nullable Object test, String key) {
    return test instanceof Map<?, ?> fields && fields.get(key) instanceof String text ? text : "";
  }

  private static boolean isLegal(String input) {
    try {
      return parse(() -> input.getBytes(UTF_8)).cartons() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private void add(String name, String path, Content input, @Nullable Content answer)
      throws IOException {
    try {
      TestCase test = new TestCase(name, "", parse(input).cartons(), () -> parseAgain(input));
      legal.add(test);
      if (answer != null) {
        answers.put(test, answer);
      }
    } catch (FormatException e) {
      firstProblem = illegal.isEmpty() ? where(path) + ": " + e.getMessage() : firstProblem;
      illegal.put(name, String.valueOf(e.getMessage()));
    }
  }

  private String where(String path) {
    return source.endsWith(path) ? source.toString() : source + "/" + path;
  }

  private static Instance parse(Content input) throws IOException {
    return InstanceReader.read(new ByteArrayInputStream(input.read()));
  }

  private static Instance parseAgain(Content input) {
    try {
      return parse(input);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the order of their paths. */
  public List<TestCase> legal() {
    return legal;
  }

  /** Why, by the test's name. */
  public Map<String, String> illegal() {
    return illegal;
  }

  /** Every test, or a failure before any is run. */
  public List<TestCase> requireLegal() throws IOException {
    if (!illegal.isEmpty()) {
      throw new IOException(firstProblem);
    }
    return legal;
  }

  /** Why, by the test's name. An empty answer file, which Kattis allows, is none. */
  public Map<String, String> wrongAnswers() throws IOException {
    Map<String, String> wrong = new LinkedHashMap<>();
    for (Map.Entry<TestCase, Content> stored : answers.entrySet()) {
      byte[] answer = stored.getValue().read();
      Verdict verdict = Checker.check(stored.getKey().instance(), new ByteArrayInputStream(answer));
      if (answer.length > 0 && !verdict.isAccepted()) {
        wrong.put(stored.getKey().name(), verdict.reason());
      }
    }
    return wrong;
  }

  /** How many tests were found, and which files were left out. */
  public String summary() {
    int found = legal.size() + illegal.size();
    String named = leftOut.stream().limit(MOST_NAMED).collect(joining(", "));
    String more =
        leftOut.size() > MOST_NAMED ? " and " + (leftOut.size() - MOST_NAMED) + " more" : "";
    return "found "
        + (found == 0 ? "no" : found)
        + (found == 1 ? " test in " : " tests in ")
        + source
        + (leftOut.isEmpty() ? "" : "; left out " + named + more);
  }

  @Override
  public void close() throws IOException {
    tree.close();
  }
}

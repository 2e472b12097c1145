package cartons.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Somebody's own tests, in any layout. */
public final class TestCollection implements Closeable {
  private static final int MOST_NAMED = 20;

  /** Text that is read when it is wanted. */
  public interface Content {
    byte[] read() throws IOException;
  }

  /** A test, and where its input is, for a message. */
  public record Stored(String name, String where, Content input, Optional<Content> answer) {}

  private final Path source;
  private final TestTree tree;
  private final List<Stored> tests = new ArrayList<>();
  private final NavigableSet<String> leftOut;

  private TestCollection(Path source, TestTree tree) {
    this.source = source;
    this.tree = tree;
    this.leftOut = new TreeSet<>(tree.files.keySet());
    leftOut.addAll(tree.skipped);
  }

  /** Fails if it holds no test at all. {@code legal} tells this problem's inputs from another's. */
  public static TestCollection open(Path source, Predicate<byte[]> legal) throws IOException {
    TestCollection tests = new TestCollection(source, new TestTree(source));
    try {
      for (String path : tests.tree.files.keySet()) {
        if (TestLayouts.isCph(path)) {
          tests.addCph(path, legal);
        } else if (TestLayouts.isInput(path)) {
          tests.addFile(path);
        }
      }
      if (tests.tests.isEmpty()) {
        throw new IOException(tests.summary());
      }
      return tests;
    } catch (IOException e) {
      tests.close();
      throw e;
    }
  }

  private void addFile(String path) {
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
  private void addCph(String path, Predicate<byte[]> legal) throws IOException {
    List<?> cases;
    try {
      Map<String, Object> problem = JSON.std.mapFrom(tree.read(path));
      cases = problem != null && problem.get("tests") instanceof List<?> list ? list : List.of();
    } catch (JacksonException e) {
      throw new IOException(where(path) + " is not the JSON of a .prob file", e);
    }
    List<String> inputs = cases.stream().map(each -> text(each, "input")).toList();
    if (inputs.stream().noneMatch(input -> legal.test(input.getBytes(UTF_8)))) {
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

  private void add(String name, String path, Content input, @Nullable Content answer) {
    tests.add(new Stored(name, where(path), input, Optional.ofNullable(answer)));
  }

  private String where(String path) {
    return source.endsWith(path) ? source.toString() : source + "/" + path;
  }

  /** In the order of their paths. */
  public List<Stored> tests() {
    return tests;
  }

  /** How many tests were found, and which files were left out. */
  public String summary() {
    int found = tests.size();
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

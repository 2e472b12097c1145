package cartons.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apiguardian.api.API;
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
  private final List<String> cphFiles;
  private final List<String> unanswered = new ArrayList<>();
  private final StringBuilder remarks = new StringBuilder();

  private TestCollection(Path source, TestTree tree) {
    this.source = source;
    this.tree = tree;
    this.leftOut = new TreeSet<>(tree.files.keySet());
    leftOut.addAll(tree.skipped);
    this.cphFiles = tree.files.keySet().stream().filter(TestLayouts::isCph).toList();
  }

  /** Fails if it holds no test at all. {@code legal} tells this problem's inputs from another's. */
  public static TestCollection open(Path source, Predicate<byte[]> legal) throws IOException {
    return filled(source, tests -> tests.addAll(tests.cphFilesWith(legal)));
  }

  /**
   * Tests whose answers will be believed, so of CPH's files only the solution's own is used. With
   * no source to go by, that is the only one with a legal input. The summary names tests with no
   * answer.
   */
  @API(status = INTERNAL)
  public static TestCollection openSamples(
      Path source, Predicate<byte[]> legal, Optional<Path> solution) throws IOException {
    return filled(source, tests -> tests.addSamples(legal, solution.filter(Files::isRegularFile)));
  }

  /**
   * The solution's own file, if a folder's tests are all in several of CPH's; or else the source.
   */
  @API(status = INTERNAL)
  public static Path narrow(Path source, Path solution) throws IOException {
    if (!Files.isDirectory(source)) {
      return source;
    }
    try (TestCollection all = new TestCollection(source, new TestTree(source))) {
      List<String> own =
          all.cphFiles.size() > 1 && all.tree.answers.isEmpty()
              ? all.cphFilesOf(solution)
              : List.of();
      return own.size() == 1 ? source.resolve(own.get(0)) : source;
    }
  }

  private interface Filling {
    void fill(TestCollection tests) throws IOException;
  }

  private static TestCollection filled(Path source, Filling filling) throws IOException {
    TestCollection tests = new TestCollection(source, new TestTree(source));
    try {
      filling.fill(tests);
      if (tests.tests.isEmpty()) {
        throw new IOException(tests.summary());
      }
      return tests;
    } catch (IOException e) {
      tests.close();
      throw e;
    }
  }

  private void addSamples(Predicate<byte[]> legal, Optional<Path> solution) throws IOException {
    List<String> own =
        TestLayouts.isCph(source.toString())
            ? cphFiles
            : solution.isPresent() ? cphFilesOf(solution.get()) : cphFilesWith(legal);
    addAll(own.size() == 1 ? own : List.of());
    if (own.size() != 1 && !cphFiles.isEmpty()) {
      remarks.append("; cannot tell which .prob file is for ");
      remarks.append(solution.map(Path::toString).orElse("the solution"));
      remarks.append(", so name one with --tests");
    }
    if (!unanswered.isEmpty()) {
      remarks.append("; found no answer to ").append(named(unanswered));
    }
  }

  private List<String> cphFilesWith(Predicate<byte[]> legal) throws IOException {
    List<String> found = new ArrayList<>();
    for (String path : cphFiles) {
      if (cph(path).samples().stream().anyMatch(each -> legal.test(each.input().getBytes(UTF_8)))) {
        found.add(path);
      }
    }
    return found;
  }

  /** Those for a source of this name, or else of this name with another ending. */
  private List<String> cphFilesOf(Path solution) throws IOException {
    File own = solution.toAbsolutePath().toFile();
    String stem = own.getName().replaceFirst("\\.\\w+$", "");
    List<String> found = new ArrayList<>();
    for (String path : cphFiles) {
      if (CphFile.sourceName(path).replaceFirst("\\.\\w+$", "").equals(stem)
          && cph(path).isFor(own, source.resolve(path))) {
        found.add(path);
      }
    }
    List<String> exact =
        found.stream().filter(path -> CphFile.sourceName(path).equals(own.getName())).toList();
    return exact.isEmpty() ? found : exact;
  }

  private void addAll(List<String> chosenCphFiles) throws IOException {
    for (String path : tree.files.keySet()) {
      if (chosenCphFiles.contains(path)) {
        addCph(cph(path));
      } else if (tree.answers.containsKey(path) && !TestLayouts.isCph(path)) {
        addFile(path, tree.answers.get(path));
      }
    }
    if (!chosenCphFiles.isEmpty() && !TestLayouts.isCph(source.toString())) {
      remarks.append("; used ").append(named(chosenCphFiles));
    }
  }

  private void addFile(String path, Optional<String> answer) {
    String name = TestLayouts.name(path);
    leftOut.removeAll(List.of(path, name + ".desc"));
    answer.ifPresent(leftOut::remove);
    boolean answered = answer.isPresent() && !tree.isEmpty(answer.get());
    add(name, path, () -> tree.read(path), answered ? () -> tree.read(answer.get()) : null);
  }

  private CphFile cph(String path) throws IOException {
    return CphFile.read(path, tree.read(path), where(path));
  }

  private void addCph(CphFile file) {
    leftOut.remove(file.path());

    if (!file.checker().isEmpty()) {
      remarks.append("; CPH's checker ").append(file.checker()).append(" is not used");
    }
    int number = 0;
    for (CphFile.Sample each : file.samples()) {
      String name = file.path().replaceFirst("(_\\p{XDigit}{32})?\\.prob$", "") + "#" + ++number;
      if (!each.input().isBlank()) {
        Content answer = each.answer().isBlank() ? null : () -> each.answer().getBytes(UTF_8);
        add(name, name, () -> each.input().getBytes(UTF_8), answer);
      }
    }
  }

  private void add(String name, String path, Content input, @Nullable Content answer) {
    tests.add(new Stored(name, where(path), input, Optional.ofNullable(answer)));
    if (answer == null) {
      unanswered.add(name);
    }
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
    return "found "
        + (found == 0 ? "no" : found)
        + (found == 1 ? " test in " : " tests in ")
        + source
        + remarks
        + (leftOut.isEmpty() ? "" : "; left out " + named(leftOut));
  }

  private static String named(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  @Override
  public void close() throws IOException {
    tree.close();
  }
}

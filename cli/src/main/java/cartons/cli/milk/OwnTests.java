package cartons.cli.milk;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.cli.files.TestCollection;
import cartons.cli.plain.Streams;
import cartons.generator.TestCase;
import cartons.harness.system.Unchecked;
import cartons.model.FormatException;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Somebody's tests of 767D. Each input is read once here, to learn if it is legal. */
public final class OwnTests implements Closeable {

  private final TestCollection files;
  private final Map<TestCase, TestCollection.Stored> legal = new LinkedHashMap<>();
  private final Map<String, String> illegal = new LinkedHashMap<>();
  private String firstProblem = "";

  public OwnTests(Path source) throws IOException {
    files = TestCollection.open(source, OwnTests::isLegal);
    for (TestCollection.Stored test : files.tests()) {
      try {
        Supplier<Instance> again = () -> Unchecked.get(() -> parse(test.input()));
        legal.put(new TestCase(test.name(), "", parse(test.input()).cartons(), again), test);
      } catch (FormatException e) {
        firstProblem = illegal.isEmpty() ? test.where() + ": " + e.getMessage() : firstProblem;
        illegal.put(test.name(), String.valueOf(e.getMessage()));
      } catch (IOException e) {
        files.close();
        throw e;
      }
    }
  }

  private static boolean isLegal(byte[] input) {
    try {
      return parse(() -> input).cartons() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static Instance parse(TestCollection.Content input) throws IOException {
    return InstanceReader.read(new ByteArrayInputStream(input.read()));
  }

  public List<TestCase> legal() {
    return List.copyOf(legal.keySet());
  }

  /** Why, by the test's name. */
  public Map<String, String> illegal() {
    return illegal;
  }

  /** Every test, or a failure before any is run. */
  public List<TestCase> requireLegal() throws IOException {
    if (!illegal.isEmpty()) {
      throw new IOException(firstProblem + (legal.isEmpty() ? Streams.OTHER_PROBLEM : ""));
    }
    return legal();
  }

  /** Why, by the test's name. An empty answer file, which Kattis allows, is none. */
  public Map<String, String> wrongAnswers() throws IOException {
    Map<String, String> wrong = new LinkedHashMap<>();
    for (Map.Entry<TestCase, TestCollection.Stored> test : legal.entrySet()) {
      byte[] answer = test.getValue().answer().orElse(() -> new byte[0]).read();
      if (answer.length > 0) {
        Verdict verdict = Checker.check(test.getKey().instance(), new ByteArrayInputStream(answer));
        if (!verdict.isAccepted()) {
          wrong.put(test.getKey().name(), verdict.reason());
        }
      }
    }
    return wrong;
  }

  public String summary() {
    return files.summary();
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}

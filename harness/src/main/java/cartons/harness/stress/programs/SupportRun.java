package cartons.harness.stress.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.read.InputReader;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.stress.input.StressInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * One run of a {@link SupportProgram}, by the protocol for its kind. Its outcome keeps the output.
 * A checker's score is the reason of an outcome that passed.
 *
 * @param codes what its exit codes mean; any other is a crash
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared or modified.
public record SupportRun(
    byte[] stdin,
    int size,
    List<String> arguments,
    Map<String, byte[]> files,
    String outputFile,
    Map<Integer, Status> codes)
    implements Case {
  private static final String FEEDBACK = "feedback/";
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)";
  private static final Pattern POINTS = Pattern.compile("(?m)^points " + NUMBER);
  private static final Pattern PARTLY = Pattern.compile("(?m)^partially correct \\((\\d{1,9})\\)");
  private static final Pattern SCORE_FILE = Pattern.compile("\\A\\s*" + NUMBER + "\\s*\\z");

  private static final Map<Integer, Status> PLAIN = Map.of(0, Status.AC);
  private static final Map<Integer, Status> KATTIS = Map.of(42, Status.AC, 43, Status.WA);

  /** 4 and 8 are testlib's codes for too much output and too little. */
  private static final Map<Integer, Status> TESTLIB =
      Map.of(0, Status.AC, 1, Status.WA, 2, Status.PE, 4, Status.PE, 8, Status.PE);

  /** For a reference, or a solution whose output is not judged. */
  public static SupportRun solver(StressInput input, NamedFiles named) {
    Map<String, byte[]> files =
        named.input().isEmpty() ? Map.of() : Map.of(named.input(), input.text());
    return new SupportRun(input.text(), weight(input), List.of(), files, named.output(), PLAIN);
  }

  static SupportRun validator(StressInput input) {
    Map<Integer, Status> codes = Map.of(0, Status.AC, 42, Status.AC);
    return new SupportRun(input.text(), weight(input), List.of(), Map.of(), "", codes);
  }

  /** Some generators take their seed as an argument, and some read it. */
  static SupportRun generator(long seed, List<String> arguments) {
    List<String> words =
        arguments.stream().map(word -> word.replace("{seed}", Long.toString(seed))).toList();
    return new SupportRun((seed + "\n").getBytes(UTF_8), 1, words, Map.of(), "", PLAIN);
  }

  static SupportRun testlib(StressInput input, byte[] output, byte[] answer) {
    Map<String, byte[]> files = Map.of("input", input.text(), "output", output, "answer", answer);
    List<String> arguments = List.of("input", "output", "answer");
    return new SupportRun(new byte[0], weight(input), arguments, files, "", TESTLIB);
  }

  static SupportRun kattis(StressInput input, byte[] output, byte[] answer) {
    Map<String, byte[]> files = Map.of("input", input.text(), "answer", answer);
    List<String> arguments = List.of("input", "answer", FEEDBACK);
    return new SupportRun(output, weight(input), arguments, files, FEEDBACK + "score.txt", KATTIS);
  }

  private static int weight(StressInput input) {
    return input.measures().weight();
  }

  /** A Kattis checker's message is led to the file that takes its stdout. */
  @Override
  public List<String> prepare(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    if (codes.equals(KATTIS)) {
      Files.createSymbolicLink(
          Files.createDirectory(folder.resolve(FEEDBACK)).resolve("judgemessage.txt"),
          Path.of("../../output"));
    }
    return arguments;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(stdin);
  }

  @Override
  public long largestValue() {
    return 0;
  }

  @Override
  public long mostOutputBytes() {
    return InputReader.MOST_BYTES;
  }

  @Override
  public Outcome judge(byte[] output, Usage usage) {
    return new Outcome(Status.RE, "Exited with code 0.", output, "", usage);
  }

  @Override
  public Optional<Outcome> judgeExit(int code, byte[] output, String stderr, Usage usage) {
    Optional<String> score = score(code, output, stderr);
    return Optional.ofNullable(score.isPresent() ? Status.AC : codes.get(code))
        .map(status -> new Outcome(status, score.orElse(""), output, stderr, usage));
  }

  /** Testlib's {@code quitp} exits with 7, and its {@code _pc} with the score, or 50 more. */
  private Optional<String> score(int code, byte[] output, String stderr) {
    if (codes.equals(KATTIS) && code == 42) {
      return found(SCORE_FILE, new String(output, UTF_8));
    }
    if (!codes.equals(TESTLIB)) {
      return Optional.empty();
    }
    return found(PARTLY, stderr)
        .filter(score -> Set.of(0, 50).contains(Math.floorMod(code - Integer.parseInt(score), 256)))
        .or(() -> code == 7 ? found(POINTS, stderr) : Optional.empty());
  }

  private static Optional<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
  }
}

package cartons.harness.stress.judging;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.format.read.InputReader;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One run of a {@link SupportProgram}, by the protocol for its kind. Its outcome keeps the output.
 *
 * @param codes what its exit codes mean; any other is a crash
 */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared or modified.
record SupportRun(
    byte[] stdin,
    int size,
    List<String> arguments,
    Map<String, byte[]> files,
    String outputFile,
    Map<Integer, Status> codes)
    implements Case {
  private static final String FEEDBACK = "feedback/";
  private static final Map<Integer, Status> PLAIN = Map.of(0, Status.AC);

  /** For a reference, or a solution whose output is not judged. */
  static SupportRun solver(Case input, NamedFiles named) {
    Map<String, byte[]> files =
        named.input().isEmpty() ? Map.of() : Map.of(named.input(), input.bytes());
    return new SupportRun(input.bytes(), input.weight(), List.of(), files, named.output(), PLAIN);
  }

  static SupportRun validator(Case input) {
    return new SupportRun(
        input.bytes(),
        input.weight(),
        List.of(),
        Map.of(),
        "",
        Map.of(0, Status.AC, 42, Status.AC));
  }

  /** Some generators take their seed as an argument, and some read it. */
  static SupportRun generator(long seed, List<String> arguments) {
    List<String> words =
        arguments.stream().map(word -> word.replace("{seed}", Long.toString(seed))).toList();
    return new SupportRun((seed + "\n").getBytes(UTF_8), 1, words, Map.of(), "", PLAIN);
  }

  /** 4 and 8 are testlib's codes for too much output and too little. */
  static SupportRun testlib(Case input, byte[] output, byte[] answer) {
    return new SupportRun(
        new byte[0],
        input.weight(),
        List.of("input", "output", "answer"),
        Map.of("input", input.bytes(), "output", output, "answer", answer),
        "",
        Map.of(0, Status.AC, 1, Status.WA, 2, Status.PE, 4, Status.PE, 8, Status.PE));
  }

  static SupportRun kattis(Case input, byte[] output, byte[] answer) {
    return new SupportRun(
        output,
        input.weight(),
        List.of("input", "answer", FEEDBACK),
        Map.of("input", input.bytes(), "answer", answer),
        "",
        Map.of(42, Status.AC, 43, Status.WA));
  }

  /** A Kattis checker's message is led to the file that takes its stdout. */
  @Override
  public List<String> prepare(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    if (arguments.contains(FEEDBACK)) {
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
    return Optional.ofNullable(codes.get(code))
        .map(status -> new Outcome(status, "", output, stderr, usage));
  }
}

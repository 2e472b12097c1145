package cartons.cli.stress;

import cartons.cli.files.TestCollection;
import cartons.cli.plain.Streams;
import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.stress.StressHunt;
import cartons.harness.stress.input.StressInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Hands a hunt the inputs that are in files. */
public final class GivenInputs {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(String name, String where, byte[] input, Optional<byte[]> answer) {}

  private final Optional<Format> format;
  private final Consumer<String> remarks;
  private final List<Sample> samples = new ArrayList<>();

  public GivenInputs(Optional<Format> format, Consumer<String> remarks) {
    this.format = format;
    this.remarks = remarks;
  }

  /** Reads the samples of one {@code --tests}. */
  public void readSamples(Path tests, Optional<Path> solution) throws IOException {
    try (TestCollection found = TestCollection.openSamples(tests, this::takes, solution)) {
      remarks.accept(found.summary());
      for (TestCollection.Stored test : found.tests()) {
        byte[] stored = test.answer().orElse(() -> new byte[0]).read();
        Optional<byte[]> answer = Optional.of(stored).filter(text -> text.length > 0);
        samples.add(new Sample(test.name(), test.where(), test.input().read(), answer));
      }
    }
  }

  private boolean takes(byte[] input) {
    try {
      return format.isEmpty()
          ? input.length > 0
          : format.get().reader().read(input).bytes().length > 0;
    } catch (InvalidTextException e) {
      return false;
    }
  }

  /**
   * With no format, nothing shows that an old input is still legal. It then needs the generator to
   * be unchanged since, as that may have been mended, or be for another problem by now.
   */
  public void addKept(StressHunt hunt, KeptFailures kept, Optional<Path> generator) {
    long madeSince = generator.map(file -> file.toFile().lastModified()).orElse(Long.MAX_VALUE);
    for (Path file : kept.newestFirst()) {
      try (InputStream in = Files.newInputStream(file)) {
        if (format.isPresent() || file.toFile().lastModified() >= madeSince) {
          hunt.addKept(file.toString(), in.readNBytes(InputReader.MOST_BYTES + 1));
        } else if (generator.isPresent()) {
          remarks.accept("skipped " + file + ": the generator is newer, and no format checks it");
        }
      } catch (IOException refused) {
        remarks.accept("skipped " + file + ": " + Streams.explain(refused));
      }
    }
  }

  public void addSamples(StressHunt hunt) throws IOException {
    for (Sample each : samples) {
      hunt.add(read(hunt, "test " + each.name, each.where, each.input), each.input, each.answer);
    }
  }

  /** The one input to shrink, with its answer if it is a sample. */
  public void addOnly(StressHunt hunt, String file, byte[] saved) throws IOException {
    StressInput only = read(hunt, file, file, saved);
    Optional<byte[]> itsAnswer = Optional.empty();
    for (Sample each : samples) {
      if (Arrays.equals(only.text(), read(hunt, each.name, each.where, each.input).text())) {
        itsAnswer = each.answer;
      }
    }
    hunt.add(only, saved, itsAnswer);
  }

  private StressInput read(StressHunt hunt, String name, String where, byte[] saved)
      throws IOException {
    try {
      return hunt.read(name, saved);
    } catch (InvalidTextException e) {
      StringJoiner text = new StringJoiner(" ");
      text.add("the format refuses " + where + ": " + e.getMessage() + ".");
      text.add(format.orElseThrow().sideBySide(e, saved));
      text.add("To see how it was read, run validate with --format and --explain.");
      format.orElseThrow().warnings().forEach(doubt -> text.add("In the format, " + doubt));
      throw new IOException(text.toString(), e);
    }
  }
}

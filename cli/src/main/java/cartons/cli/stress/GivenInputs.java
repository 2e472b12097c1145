package cartons.cli.stress;

import cartons.cli.files.TestCollection;
import cartons.cli.plain.Streams;
import cartons.cli.shared.FormatArgument;
import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.stress.StressHunt;
import cartons.harness.stress.input.StressInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands a hunt the inputs that are in files. */
public record GivenInputs(StressHunt hunt, Optional<Format> format, Consumer<String> remarks) {
  /** The samples; or the one input to shrink, with its answer if it is a sample. */
  public void add(List<Path> tests, Optional<Path> solution, @Nullable String from, Streams io)
      throws IOException {
    byte[] saved = from == null ? new byte[0] : FormatArgument.input(io, from);
    StressInput only = from == null ? null : read(from, from, saved);
    Optional<byte[]> itsAnswer = Optional.empty();
    for (Path source : tests) {
      try (TestCollection samples = TestCollection.openSamples(source, this::takes, solution)) {
        remarks.accept(samples.summary());
        for (TestCollection.Stored sample : samples.tests()) {
          byte[] text = sample.input().read();
          StressInput input = read("test " + sample.name(), sample.where(), text);
          byte[] stored = sample.answer().isPresent() ? sample.answer().get().read() : new byte[0];
          Optional<byte[]> answer = stored.length > 0 ? Optional.of(stored) : Optional.empty();
          if (only == null) {
            hunt.add(input, text, answer);
          } else if (Arrays.equals(only.text(), input.text())) {
            itsAnswer = answer;
          }
        }
      }
    }
    if (only != null) {
      hunt.add(only, saved, itsAnswer);
    }
  }

  private boolean takes(byte[] input) {
    try {
      return hunt.read("", input).measures().tokens() > 0;
    } catch (InvalidTextException e) {
      return false;
    }
  }

  public void addKept(KeptFailures kept) {
    for (Path file : kept.newestFirst()) {
      try (InputStream in = Files.newInputStream(file)) {
        hunt.addKept(file.toString(), in.readNBytes(InputReader.MOST_BYTES + 1));
      } catch (IOException refused) {
        remarks.accept("skipped " + file + ": " + Streams.explain(refused));
      }
    }
  }

  private StressInput read(String name, String where, byte[] saved) throws IOException {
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

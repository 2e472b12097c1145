package cartons.harness.stress.examine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.NamedFiles;
import cartons.harness.stress.programs.SupportRun;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** An input with its examination, which is all that the engine needs to run a solution on it. */
@API(status = INTERNAL)
public record StressCase(
    StressInput input, Examination examination, NamedFiles files, OutputCheck outputs)
    implements Case {
  private static final int MOST_OUTPUT_BYTES = 64 << 20;

  @Override
  public List<String> prepare(Path folder) throws IOException {
    return SupportRun.solver(input, files).prepare(folder);
  }

  @Override
  public String outputFile() {
    return files.output();
  }

  @Override
  public Outcome judge(byte[] output, Usage usage) {
    return outputs.judge(input, examination, output, usage);
  }

  @Override
  public long mostOutputBytes() {
    return examination.isAnswered()
        ? (4 << 20) + 4L * examination.answer().length
        : MOST_OUTPUT_BYTES;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(input.text());
  }

  @Override
  public byte[] bytes() {
    return input.text();
  }

  @Override
  public long fingerprint() {
    return input.fingerprint();
  }

  @Override
  public int size() {
    return input.measures().tokens();
  }

  @Override
  public int weight() {
    return input.measures().weight();
  }

  @Override
  public long largestValue() {
    return input.measures().largestValue();
  }
}

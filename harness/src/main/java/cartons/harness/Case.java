package cartons.harness;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.apiguardian.api.API;

/** One input of some problem: its text, its size, and the verdict on an output for it. */
@API(status = INTERNAL)
public interface Case {
  /** An input of at most this size takes no honest program a noticeable time for its length. */
  int SMALL = 1000;

  /** Nor does a number of at most this size, even to one that counts up to it. */
  int SMALL_VALUE = 10_000;

  void writeTo(OutputStream out) throws IOException;

  /** How many things it holds, in its problem's unit. */
  int size();

  /** Its size as a program feels it, where one thing may be long. */
  default int weight() {
    return size();
  }

  /** The largest of its numbers, sign apart. */
  long largestValue();

  /** The verdict on what a program printed: accepted, wrong or malformed. */
  Outcome judge(byte[] output, Usage usage);

  /** The verdict that an exit code itself gives, as a checker's does. Else any but 0 is a crash. */
  default Optional<Outcome> judgeExit(int code, byte[] output, String stderr, Usage usage) {
    return Optional.empty();
  }

  /** Puts any files that a run needs in its folder, and returns the program's arguments. */
  default List<String> prepare(Path folder) throws IOException {
    return List.of();
  }

  /**
   * A file of the run's folder that is read in place of stdout, if the run makes it; or nothing.
   */
  default String outputFile() {
    return "";
  }

  /** Far more than any answer takes, yet soon reached by a program that flushes every line. */
  default long mostOutputBytes() {
    return (128 << 10) + 24L * size();
  }

  /** A number that differs for different cases, but by rare chance. */
  default long fingerprint() {
    return fingerprint(bytes());
  }

  static long fingerprint(byte[] text) {
    CRC32C sum = new CRC32C();
    sum.update(text);
    return sum.getValue() << 32 ^ Arrays.hashCode(text);
  }

  default boolean isSmall() {
    return weight() <= SMALL;
  }

  default byte[] bytes() {
    ByteArrayOutputStream text = new ByteArrayOutputStream(32 + 8 * size());
    try {
      writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }
}

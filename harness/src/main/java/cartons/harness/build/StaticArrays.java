package cartons.harness.build;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the size of a program's static arrays from its ELF files. */
public final class StaticArrays {
  private static final int ELF_MAGIC = 0x464C457F;
  private static final int LITTLE_ENDIAN_64 = 0x0102;
  private static final int ZERO_FILLED = 8;
  private static final Pattern TOO_LARGE =
      Pattern.compile(
          "relocation truncated to fit|relocation \\w+ out of range|failed to convert GOTPCREL");

  private StaticArrays() {}

  /** The reason for the verdict on a program whose arrays cannot be linked or loaded. */
  public static String reason(long bytes) {
    return bytes < 1 << 30
        ? "Its static arrays are too large to link: they take over 2 GiB."
        : String.format(
            Locale.ROOT,
            "Its static arrays take about %.1f GiB, too much to link or load.",
            bytes / (double) (1 << 30));
  }

  static boolean brokeTheLink(String message) {
    return TOO_LARGE.matcher(message).find();
  }

  /** By the executable or the object file in a build's folder; 0 if neither tells. */
  static long bytes(Path folder) throws IOException {
    long most = 0;
    for (Path file : List.of(folder.resolve("main"), folder.resolve("main.o"))) {
      if (Files.isRegularFile(file)) {
        try (FileChannel elf = FileChannel.open(file)) {
          most = Math.max(most, zeroFilled(elf));
        }
      }
    }
    return most;
  }

  private static long zeroFilled(FileChannel elf) throws IOException {
    ByteBuffer header = read(elf, 0);
    long total = 0;
    if (header.getInt(0) == ELF_MAGIC && header.getShort(4) == LITTLE_ENDIAN_64) {
      for (int i = 0; i < header.getChar(60); i++) {
        ByteBuffer section = read(elf, header.getLong(40) + (long) i * header.getChar(58));
        total += section.getInt(4) == ZERO_FILLED ? section.getLong(32) : 0;
      }
    }
    return total;
  }

  private static ByteBuffer read(FileChannel elf, long position) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    elf.read(bytes, position);
    return bytes;
  }
}

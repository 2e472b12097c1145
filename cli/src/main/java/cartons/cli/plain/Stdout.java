package cartons.cli.plain;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output that goes quiet when its reader has left, and reports any other failure. */
final class Stdout extends OutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private boolean abandoned;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      if (!abandoned) {
        out.write(bytes, from, length);
      }
    } catch (IOException e) {
      abandoned = true;
      if (!"Broken pipe".equals(e.getMessage()) && !isPipe()) {
        throw new IOException("cannot write the output: " + e.getMessage(), e);
      }
    }
  }

  /** The system's own message may be in any language. */
  private static boolean isPipe() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}

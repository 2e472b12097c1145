package cartons.cli.plain;

import static java.util.Objects.requireNonNull;

import cartons.model.FormatException;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import cartons.model.Printable;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** A command's standard streams, and how it opens the files that it is given. */
public record Streams(InputStream in, OutputStream out, PrintStream err) {
  /** The file name that means stdin. */
  public static final String STDIN = "-";

  /** For a command that was given nothing that is an input of 767D. */
  public static final String OTHER_PROBLEM =
      ". This command is for Codeforces 767D; for another problem, use cartons stress";

  public static Streams system() {
    InputStream stdin =
        new FileOrPipe(FileDescriptor.in) {
          @Override
          public void close() {
            // If the caller had closed descriptor 0, it is now one of the JVM's own files.
          }
        };
    return new Streams(stdin, new Stdout(), System.err);
  }

  /** Opens a file, or stdin for {@code -}. */
  public InputStream open(String file) throws IOException {
    return file.equals(STDIN) ? in : openFile(file);
  }

  /** Opens a file, which may be a pipe. */
  public static InputStream openFile(String file) throws IOException {
    return new FileOrPipe(file);
  }

  /** JDK 17's own bulk reads ask for the position, which a pipe does not have. */
  private static class FileOrPipe extends FileInputStream {
    FileOrPipe(String file) throws IOException {
      super(file);
    }

    FileOrPipe(FileDescriptor descriptor) {
      super(descriptor);
    }

    @Override
    public byte[] readNBytes(int most) throws IOException {
      return new DataInputStream(this).readNBytes(most);
    }

    @Override
    public byte[] readAllBytes() throws IOException {
      return readNBytes(Integer.MAX_VALUE);
    }
  }

  /** Reads an input as people save it. */
  public Instance readInstance(String file) throws IOException {
    return readInstance(file, "");
  }

  public Instance readInstance(String file, String advice) throws IOException {
    try (InputStream source = open(file)) {
      return InstanceReader.read(source);
    } catch (FormatException e) {
      throw new IOException(label(file) + ": " + e.getMessage() + advice, e);
    }
  }

  static String label(String file) {
    return file.equals(STDIN) ? "stdin" : file;
  }

  /** Says in one line why the command could not do its job, and returns the exit code. */
  public int trouble(String command, Throwable cause) {
    err.println((command.equals("check") ? "FAIL " : "cartons: ") + explain(cause));
    return Exit.TROUBLE;
  }

  /** One printable line, with the cause that some of the JDK's messages leave out. */
  public static String explain(Throwable cause) {
    if (cause instanceof UncheckedIOException unchecked) {
      return explain(requireNonNull(unchecked.getCause()));
    }
    String detail = "";
    if (cause instanceof NoSuchFileException) {
      detail = ": no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      detail = ": permission denied";
    } else if (cause instanceof NotDirectoryException
        || cause instanceof FileAlreadyExistsException) {
      detail = ": not a directory";
    }
    boolean foreseen = cause instanceof IOException || cause instanceof IllegalArgumentException;
    return Printable.escape(foreseen ? cause.getMessage() + detail : "internal error: " + cause);
  }
}

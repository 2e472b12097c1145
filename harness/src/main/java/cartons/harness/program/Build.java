package cartons.harness.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.system.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One source file on its way to an {@link Executable}, in a folder of its own. */
record Build(Path source, Path folder, int memoryMiB, boolean sanitize) {
  /** The source is at fault; the message is the compiler's. */
  static final class CompileError extends Exception {
    private static final long serialVersionUID = 1;

    CompileError(String message) {
      super(message);
    }
  }

  /** The source's text, less any byte-order mark. Stray bytes, as in old comments, are replaced. */
  String text() throws IOException {
    return new String(Files.readAllBytes(source), UTF_8).replaceFirst("^\uFEFF", "");
  }

  /** Copies the source to a name that its compiler accepts, and returns that name. */
  String copyAs(String name) throws IOException {
    Files.writeString(folder.resolve(name), text());
    return name;
  }

  /** Where the native executable goes. */
  String binary() {
    return folder.resolve("main").toString();
  }

  /** Runs a compiler and returns the last line it printed. */
  String compile(String... command) throws IOException, CompileError {
    Tools.Result result = Tools.run(folder, List.of(command));
    if (!result.succeeded()) {
      throw new CompileError(result.message().replace(source.getParent() + File.separator, ""));
    }
    return result.lastLine();
  }
}

package cartons.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFolderTest {
  @TempDir Path parent;

  private static void contents(Path staging) throws IOException {
    Files.writeString(Files.createDirectory(staging.resolve("data")).resolve("a"), "ours");
  }

  @Test
  void fillsANewOrEmptyDirectoryAndMayDoSoAgain() throws IOException {
    for (Path folder :
        List.of(
            parent.resolve("x/y"),
            parent.resolve("x/y"),
            Files.createDirectory(parent.resolve("empty")))) {
      AtomicFolder.write(folder, AtomicFolderTest::contents);
      assertThat(folder.resolve("data/a")).hasContent("ours");
    }
    assertThat(parent.toFile().list()).containsExactlyInAnyOrder("x", "empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"data/a", "data/b", "data", ".hidden"})
  void refusesADirectoryWithAnyOtherFile(String name) throws IOException {
    Path theirs = parent.resolve("out").resolve(name);
    Files.createDirectories(theirs.getParent());
    Files.writeString(theirs, "theirs");
    assertThatIOException()
        .isThrownBy(() -> AtomicFolder.write(parent.resolve("out"), AtomicFolderTest::contents))
        .withMessageContaining("such as " + name);
    assertThat(theirs).hasContent("theirs");
  }

  @Test
  void leavesNothingIfWritingFails() {
    assertThatIOException()
        .isThrownBy(
            () ->
                AtomicFolder.write(
                    parent.resolve("out"),
                    staging -> {
                      contents(staging);
                      throw new IOException("disk full");
                    }));
    assertThat(parent).isEmptyDirectory();
  }
}

package cartons.harness.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import cartons.harness.Workers;
import cartons.harness.build.cache.BuildCache;
import cartons.harness.build.toolchain.Language;
import cartons.harness.program.Toolchains;
import cartons.harness.system.Sandbox;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cache changes nothing but time. */
class BuildCacheTest {
  private static final String PRINTS_TEXT =
      "#include \"a.h\"\nint puts(const char *); int main() { puts(TEXT); }";

  @TempDir Path folder;
  private Path kept;
  private Path binary;

  @BeforeEach
  void createTheCache() throws IOException {
    kept = Files.createDirectory(folder.resolve("cache"));
    binary = Files.write(folder.resolve("main"), new byte[1000]);
  }

  @Test
  void anEditedOrTruncatedEntryIsAMiss() throws IOException {
    BuildCache cache = new BuildCache(kept, 1 << 20);
    cache.store("key", binary, "said");
    assertThat(cache.restore("key", folder.resolve("copy"))).contains("said");
    byte[] entry = Files.readAllBytes(kept.resolve("key"));
    byte[] edited = entry.clone();
    edited[500] = 1;
    for (byte[] damaged : List.of(edited, Arrays.copyOf(entry, 500), new byte[0])) {
      Files.write(kept.resolve("key"), damaged);
      assertThat(cache.restore("key", folder.resolve("copy"))).isEmpty();
    }
  }

  @Test
  void oneThatCannotBeWrittenKeepsNothing() throws IOException {
    BuildCache cache = new BuildCache(binary, 1 << 20);
    assertThat(cache.store("key", binary, "")).isFalse();
    assertThat(cache.restore("key", folder.resolve("copy"))).isEmpty();
  }

  @Test
  void sharersSeeWholeEntriesAndTheCapHolds() {
    Workers.runEach(
        4,
        200,
        number -> {
          BuildCache cache = new BuildCache(kept, 3500);
          Path copy = folder.resolve("copy" + number);
          assertThatNoException()
              .isThrownBy(
                  () -> {
                    cache.store("key" + number % 5, binary, "");
                    cache
                        .restore("key" + number % 5, copy)
                        .ifPresent(hit -> assertThat(copy).hasSameBinaryContentAs(binary));
                  });
        });
    assertThat(kept.toFile().list()).hasSizeBetween(1, 3);
  }

  @Test
  void theKeyCoversAnIncludedHeader() throws Exception {
    Toolchains.need("gcc");
    Path source = Files.writeString(folder.resolve("a.c"), PRINTS_TEXT);
    for (String text : List.of("one", "two", "one")) {
      Files.setLastModifiedTime(
          Files.writeString(folder.resolve("a.h"), "#define TEXT \"" + text + "\""),
          FileTime.fromMillis(0));
      assertThat(printedBy(source)).isEqualTo(text);
    }
    assertThat(kept.toFile().list()).hasSize(2);
  }

  private String printedBy(Path source) throws Exception {
    Build build =
        new Build(
            source,
            Files.createTempDirectory(folder, ""),
            Checks.NONE,
            Sandbox.NONE,
            new BuildCache(kept, 1 << 30));
    return Tools.run(folder, CFamily.build(build, Language.C).command().apply(256)).lastLine();
  }

  @Test
  void aStalePrecompiledHeaderIsNotUsed() throws Exception {
    Toolchains.need("gcc");
    Files.writeString(folder.resolve("a.h"), "#define TEXT \"old\"");
    Tools.run(folder, List.of("gcc", "-std=gnu17", "-O2", "-DONLINE_JUDGE", "-pthread", "a.h"));
    Files.writeString(folder.resolve("a.h"), "#define TEXT \"new\"");
    assertThat(printedBy(Files.writeString(folder.resolve("a.c"), PRINTS_TEXT))).isEqualTo("new");
  }
}

package cartons.harness.build;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import cartons.harness.Warning;
import cartons.harness.system.FolderContents;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What it takes of a compiled class to choose the one to start.
 *
 * @param constants all of its text constants, one to a line
 */
record ClassFile(String name, String parent, boolean declaresMain, String constants) {
  /** The bytes that follow a constant's tag, by tag; but for a text. */
  private static final int[] CONSTANT_BYTES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private static final int PUBLIC_STATIC = 9;
  private static final int PRIVATE = 2;

  /** From Java 25 on, a main method need be neither public nor static, and may take nothing. */
  private static final int JAVA_25 = 69;

  /** The classes below a folder, less Kotlin's own. */
  static List<ClassFile> allIn(Path root) throws IOException {
    List<ClassFile> classes = new ArrayList<>();
    for (Path file : FolderContents.files(root, Integer.MAX_VALUE)) {
      if (file.toString().matches("(?s)(?!/kotlin/|/META-INF/).*\\.class")) {
        classes.add(read(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))));
      }
    }
    return classes;
  }

  /**
   * Of the classes from a source file that have or inherit a main method: the first with one of
   * these names, or else the first that the text declares, with a warning if there was a choice.
   */
  static String mainClass(
      Build build, List<ClassFile> classes, String file, List<String> preferred, String text)
      throws BuildFailure {
    Map<String, ClassFile> byName = classes.stream().collect(toMap(ClassFile::name, each -> each));
    Comparator<ClassFile> likeliest =
        Comparator.comparingLong(
                (ClassFile each) -> Integer.toUnsignedLong(preferred.indexOf(each.simpleName())))
            .thenComparingLong(
                each -> Integer.toUnsignedLong(text.indexOf(" " + each.simpleName())))
            .thenComparing(ClassFile::name);
    List<ClassFile> mains =
        classes.stream()
            .filter(each -> each.constants.lines().anyMatch(file::equals))
            .filter(
                each ->
                    Stream.iterate(each, Objects::nonNull, child -> byName.get(child.parent))
                        .anyMatch(ClassFile::declaresMain))
            .sorted(likeliest)
            .toList();
    if (mains.isEmpty()) {
      throw BuildFailure.compileError("error: no class has a main method", "");
    }
    ClassFile first = mains.get(0);
    if (mains.size() > 1 && !preferred.contains(first.simpleName())) {
      String all = mains.stream().map(ClassFile::simpleName).collect(joining(", "));
      String message =
          "Several classes have a main method (%s), and %s was run."
                  .formatted(all, first.simpleName())
              + " A judge may choose another, so keep only one.";
      build.warnings.add(new Warning(Warning.Kind.STANDARD, message));
    }
    return first.name.replace('/', '.');
  }

  private String simpleName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  private static ClassFile read(DataInputStream in) throws IOException {
    in.skipBytes(6);
    int version = in.readChar();
    String[] texts = new String[in.readChar()];
    int[] nameOfClass = new int[texts.length];
    for (int i = 1, tag; i < texts.length; i += CONSTANT_BYTES[tag] == 8 ? 2 : 1) {
      tag = in.readByte();
      switch (tag) {
        case 1 -> texts[i] = in.readUTF();
        case 7 -> nameOfClass[i] = in.readChar();
        default -> in.skipBytes(CONSTANT_BYTES[tag]);
      }
    }
    in.skipBytes(2);
    String name = texts[nameOfClass[in.readChar()]];
    String parent = texts[nameOfClass[in.readChar()]];
    in.skipBytes(2 * in.readChar());
    boolean main = false;
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int members = in.readChar(); members > 0; members--) {
        main |= isMain(version, in.readChar(), texts[in.readChar()] + texts[in.readChar()]);
        for (int attributes = in.readChar(); attributes > 0; attributes--) {
          in.skipBytes(2);
          in.skipBytes(in.readInt());
        }
      }
    }
    String constants = Stream.of(texts).filter(Objects::nonNull).collect(joining("\n"));
    return new ClassFile(name, String.valueOf(parent), main, constants);
  }

  private static boolean isMain(int version, int access, String signature) {
    boolean takesArguments = signature.equals("main([Ljava/lang/String;)V");
    return version >= JAVA_25
        ? (access & PRIVATE) == 0 && (takesArguments || signature.equals("main()V"))
        : (access & PUBLIC_STATIC) == PUBLIC_STATIC && takesArguments;
  }
}

package cartons.harness.build.toolchain;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How each kind of source file is built: with optimisation, and with {@code ONLINE_JUDGE} set. A
 * row is its extensions, its tool, its dialects with the usual one first, a trivial program that
 * shows whether the toolchain works, and its commands, unless it has steps of its own.
 */
@SuppressWarnings("ImmutableEnumChecker") // No column has any state.
@API(status = INTERNAL)
public enum Language {
  C(
      "c",
      new Tool("GCC or Clang", "CC", "gcc", "clang", "cc"),
      "C17: -std=gnu17; C11 or older: -std=gnu11; C89 or older: -std=gnu89; C23 or newer:"
          + " -std=gnu2x",
      "#include <stdio.h>\nint main(void) { return puts(\"\") < 0; }"),
  CPP(
      "cpp cc cxx c++ C",
      new Tool("GCC or Clang, with C++", "CXX", "g++", "clang++", "c++"),
      "C++20: -std=gnu++20; C++17 or older: -std=gnu++17; C++14 or older: -std=gnu++14; C++11 or"
          + " older: -std=gnu++11; C++98 or older: -std=gnu++98; C++23 or newer: -std=gnu++2b",
      "#include <cstdio>\nint main() { delete new int; return std::puts(\"\") < 0; }"),
  JAVA("java", Tool.JAVAC, "Java", "class Main { public static void main(String[] a) {} }"),
  PYTHON("py", new Tool("Python 3", "PYTHON", "python3", "pypy3"), "Python", "pass"),
  JAR("jar", Tool.JAVAC, "Java", ""),
  KOTLIN("kt", new Tool("Kotlin", "", "kotlinc"), "Kotlin", "fun main(args: Array<String>) {}"),
  RUST(
      "rs",
      new Tool("Rust", "", "rustc"),
      "Rust 2021: 2021; Rust 2024: 2024; Rust 2018: 2018; Rust 2015: 2015",
      "fn main() {}",
      new Commands(
          "",
          "{tool} -O -Awarnings --edition={dialect} --crate-name=main --cfg=ONLINE_JUDGE -o main"
              + " {source}",
          "{folder}/main")),
  GO(
      "go",
      new Tool("Go", "", "go"),
      "Go",
      "package main\nfunc main() {}",
      new Commands("main.go", "{tool} build -tags=ONLINE_JUDGE -o main {source}", "{folder}/main")),
  JAVASCRIPT(
      "js mjs cjs",
      new Tool("Node.js", "", "node", "nodejs"),
      "a script: .js; an ES module: .mjs",
      "0"),
  CSHARP(
      "cs",
      new Tool("Mono (mono-mcs)", "", "mcs"),
      "C#",
      "class A { static void Main() {} }",
      new Commands(
          "Main.cs",
          "{tool} -optimize+ -debug -unsafe -warn:0 -codepage:utf8 -d:ONLINE_JUDGE"
              + " -r:System.Numerics -out:main.exe {source}",
          "{bin}/mono --debug {folder}/main.exe")),
  PASCAL(
      "pas pp dpr",
      new Tool("Free Pascal (fp-compiler)", "", "fpc"),
      "Delphi: delphi; Free Pascal's objfpc mode: objfpc; Free Pascal's fpc mode: fpc;"
          + " Turbo Pascal: tp; ISO Pascal: iso",
      "begin end.",
      new Commands(
          "main.pas",
          "{tool} -O2 -gl -M{dialect} -Sgic -l- -v0e -dONLINE_JUDGE {source}",
          "{folder}/main"));

  /**
   * The templates of a language that needs one command to compile and one to run.
   *
   * @param copyAs the name that the compiler needs, or empty if any will do
   */
  public record Commands(String copyAs, String compile, String run) {}

  public final List<String> extensions;
  public final Tool tool;
  public final List<Dialect> dialects;
  public final String trivialProgram;
  public final Commands commands;

  Language(String extensions, Tool tool, String dialects, String trivialProgram) {
    this(extensions, tool, dialects, trivialProgram, new Commands("", "", ""));
  }

  Language(
      String extensions, Tool tool, String dialects, String trivialProgram, Commands commands) {
    this.extensions = List.of(extensions.split(" "));
    this.tool = tool;
    this.dialects = Dialect.listOf(dialects);
    this.trivialProgram = trivialProgram;
    this.commands = commands;
  }

  /** By the file's extension, in which case matters only to tell {@code .C} from {@code .c}. */
  public static Optional<Language> of(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    String wanted = extension.equals("C") ? extension : extension.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(language -> language.extensions.contains(wanted)).findFirst();
  }

  public static String allExtensions() {
    return Stream.of(values())
        .flatMap(language -> language.extensions.stream())
        .collect(joining(" .", ".", ""));
  }

  public static boolean isCOrCpp(Path file) {
    return of(file).filter(language -> language == C || language == CPP).isPresent();
  }
}

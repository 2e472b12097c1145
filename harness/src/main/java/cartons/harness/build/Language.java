package cartons.harness.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How each kind of source file is built: with optimisation, and with {@code ONLINE_JUDGE} set. A
 * row is its extensions, its tool, its dialects with the usual one first, a trivial program that
 * shows whether the toolchain works, and its steps.
 */
@SuppressWarnings("ImmutableEnumChecker") // No column has any state.
enum Language {
  C(
      "c",
      new Tool("GCC or Clang", "CC", "gcc", "clang", "cc"),
      "C17: -std=gnu17; C11 or older: -std=gnu11; C89 or older: -std=gnu89; C23 or newer:"
          + " -std=gnu2x",
      "#include <stdio.h>\nint main(void) { return puts(\"\") < 0; }",
      CFamily::build),
  CPP(
      "cpp cc cxx c++ C",
      new Tool("GCC or Clang, with C++", "CXX", "g++", "clang++", "c++"),
      "C++20: -std=gnu++20; C++17 or older: -std=gnu++17; C++14 or older: -std=gnu++14; C++11 or"
          + " older: -std=gnu++11; C++98 or older: -std=gnu++98; C++23 or newer: -std=gnu++2b",
      "#include <cstdio>\nint main() { delete new int; return std::puts(\"\") < 0; }",
      CFamily::build),
  JAVA(
      "java",
      Jvm.JAVAC,
      "Java",
      "class Main { public static void main(String[] a) {} }",
      JavaSource::build),
  PYTHON("py", new Tool("Python 3", "PYTHON", "python3", "pypy3"), "Python", "pass", Python::build),
  JAR("jar", Jvm.JAVAC, "Java", "", (build, language) -> Jvm.jar(build)),
  KOTLIN(
      "kt",
      new Tool("Kotlin", "", "kotlinc"),
      "Kotlin",
      "fun main(args: Array<String>) {}",
      Jvm::kotlin),
  RUST(
      "rs",
      new Tool("Rust", "", "rustc"),
      "Rust 2021: 2021; Rust 2024: 2024; Rust 2018: 2018; Rust 2015: 2015",
      "fn main() {}",
      new CommandTemplates(
          "",
          "{tool} -O -Awarnings --edition={dialect} --crate-name=main --cfg=ONLINE_JUDGE -o main"
              + " {source}",
          "{folder}/main")),
  GO(
      "go",
      new Tool("Go", "", "go"),
      "Go",
      "package main\nfunc main() {}",
      new CommandTemplates(
          "main.go", "{tool} build -tags=ONLINE_JUDGE -o main {source}", "{folder}/main")),
  JAVASCRIPT(
      "js mjs cjs",
      new Tool("Node.js", "", "node", "nodejs"),
      "a script: .js; an ES module: .mjs",
      "0",
      JavaScript::build),
  CSHARP(
      "cs",
      new Tool("Mono (mono-mcs)", "", "mcs"),
      "C#",
      "class A { static void Main() {} }",
      new CommandTemplates(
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
      new CommandTemplates(
          "main.pas",
          "{tool} -O2 -gl -M{dialect} -Sgic -l- -v0e -dONLINE_JUDGE {source}",
          "{folder}/main"));

  /** Turns a source file into a program. */
  interface Steps {
    Executable build(Build build, Language language) throws IOException, BuildFailure;
  }

  final List<String> extensions;
  final Tool tool;
  final List<Dialect> dialects;
  final String trivialProgram;
  private final Steps steps;

  Language(String extensions, Tool tool, String dialects, String trivialProgram, Steps steps) {
    this.extensions = List.of(extensions.split(" "));
    this.tool = tool;
    this.dialects = Dialect.listOf(dialects);
    this.trivialProgram = trivialProgram;
    this.steps = steps;
  }

  /** By the file's extension, in which case matters only to tell {@code .C} from {@code .c}. */
  static Optional<Language> of(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    String wanted = extension.equals("C") ? extension : extension.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(language -> language.extensions.contains(wanted)).findFirst();
  }

  static String allExtensions() {
    return Stream.of(values())
        .flatMap(language -> language.extensions.stream())
        .collect(joining(" .", ".", ""));
  }

  Executable build(Build build) throws IOException, BuildFailure {
    return steps.build(build, this);
  }
}

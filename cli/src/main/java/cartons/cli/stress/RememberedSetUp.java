package cartons.cli.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.cli.files.ResultFolder;
import cartons.cli.plain.Streams;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Subcommand;
import cartons.format.read.InputReader;
import cartons.harness.build.toolchain.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The options with which a solution was last tested, in a file with one to a line. */
public record RememberedSetUp(Path file) {
  private static final String NAME = "set-up.txt";
  private static final String HEADING = "# cartons set-up, version 1";
  private static final String REFERENCE = "reference";

  /** These belong to one run. */
  private static final String FORGOTTEN = "--(from|seed|time|cases|shard|out|watch|fresh|json)";

  /** An option as it was given. A flag has no value. */
  public record Setting(String name, List<String> value) {
    public List<String> words() {
      return name.equals(REFERENCE) ? value : Tool.words(name, value);
    }

    public boolean isRemembered() {
      return !name.matches(FORGOTTEN);
    }

    /** Whether a replay needs it. */
    public boolean affectsOneInput() {
      return !name.matches("--(generator.*|jobs|shrink-time|no-cache)");
    }

    private String line() {
      String text = String.join(" ", Tool.words(name, value));
      return text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    }
  }

  public static RememberedSetUp beside(KeptFailures failures) {
    return new RememberedSetUp(failures.folder().resolve(NAME));
  }

  /** All that a command line gave, but its solution. */
  public static List<Setting> given(
      CommandLine.Model.CommandSpec command, Optional<Path> reference) {
    List<Setting> given = new ArrayList<>();
    reference.ifPresent(file -> given.add(new Setting(REFERENCE, List.of(Invocation.path(file)))));
    var options = new LinkedHashSet<>(command.commandLine().getParseResult().matchedOptionsSet());
    // The parser does not list an option that takes its own argument.
    options.add(command.findOption("--generator-args"));
    for (var option : options) {
      Object value = option.getValue();
      if (value instanceof List<?> values) {
        values.forEach(each -> given.add(new Setting(option.longestName(), Tool.words(each))));
      } else if (value != null && !value.equals(false)) {
        Object text =
            value instanceof Double number && number % 1 == 0 ? number.longValue() : value;
        given.add(
            new Setting(option.longestName(), value.equals(true) ? List.of() : Tool.words(text)));
      }
    }
    return given;
  }

  /** The settings of the file that are not given anew, and then those that are. */
  public List<Setting> overriddenBy(List<Setting> given) throws IOException {
    List<String> lines =
        InputReader.decode(Files.readAllBytes(file)).lines().map(String::strip).toList();
    Subcommand.require(lines.indexOf(HEADING) == 0, "its first line is not \"" + HEADING + "\"");
    List<Setting> settings = new ArrayList<>();
    for (String line : lines.stream().filter(each -> !each.matches("(#.*)?")).toList()) {
      List<String> parts = Stream.of(line.split("\\s+", 2)).map(String::translateEscapes).toList();
      Setting setting = new Setting(parts.get(0), parts.subList(1, parts.size()));
      boolean known = setting.name.matches(REFERENCE + "|--.*") && setting.isRemembered();
      Subcommand.require(known, setting.name + " is no part of a set-up");
      if (given.stream().noneMatch(anew -> anew.name.equals(setting.name))) {
        settings.add(setting);
      }
    }
    settings.addAll(given);
    return settings;
  }

  /** A file that the user has edited is set aside, and not overwritten. */
  public void save(List<Setting> settings, Consumer<String> remarks) {
    String text = settings.stream().map(Setting::line).collect(joining("\n", HEADING + "\n", "\n"));
    try {
      if (Files.exists(file) && !ResultFolder.holds(file)) {
        Files.move(file, file.resolveSibling("edited-" + file.toFile().lastModified() + ".txt"));
      }
      ResultFolder.save(file.resolveSibling(""), Map.of(NAME, text.getBytes(UTF_8)));
    } catch (IOException e) {
      remarks.accept("the set-up was not remembered: " + Streams.explain(e));
    }
  }
}

package cartons.cli.stress;

import static java.util.Objects.requireNonNullElse;

import cartons.cli.shared.Subcommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Stack;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of {@code stress} that take its cases from the user's own program. */
public final class GeneratorOptions {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");

  @Option(
      names = "--generator",
      paramLabel = "FILE",
      description = "Take the cases from this program, which is called with a seed.")
  public @Nullable Path file;

  @Option(
      names = "--generator-args",
      paramLabel = "ARGS",
      parameterConsumer = Verbatim.class,
      description = "Call the generator with these arguments, where {seed} stands for the seed.")
  @Nullable String arguments;

  /** Takes the next word even if it looks like one of our own options, as --seed={seed} does. */
  static final class Verbatim implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The parser's own type.
    public void consumeParameters(
        Stack<String> words,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      if (words.isEmpty()) {
        throw new CommandLine.ParameterException(
            command.commandLine(), "--generator-args needs ARGS");
      }
      option.setValue(words.pop());
    }
  }

  /** The arguments, split at the spaces that are outside quotes. */
  public List<String> words() {
    Subcommand.require(arguments == null || file != null, "--generator-args goes with --generator");
    return WORD.matcher(requireNonNullElse(arguments, "{seed}"))
        .results()
        .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
        .toList();
  }
}

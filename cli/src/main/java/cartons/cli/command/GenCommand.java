package cartons.cli.command;

import cartons.cli.plain.Exit;
import cartons.cli.report.Columns;
import cartons.cli.shared.FormatArgument;
import cartons.cli.shared.Subcommand;
import cartons.format.Format;
import cartons.format.input.InputValues;
import cartons.generator.family.Families;
import cartons.generator.family.Family;
import cartons.generator.family.Size;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons gen}. */
@Command(
    name = "gen",
    description = "Prints one legal input; the same arguments give the same bytes.",
    footer = "  cartons gen tight --seed 7 -n 1000 -m 2000 -k 3")
public final class GenCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FAMILY",
      description = "One of those that --list names.")
  String name = "";

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 1).")
  long seed = 1;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Fridge cartons (default: a small number that sets the family's trap).")
  @Nullable Integer fridge;

  @Option(names = "-m", paramLabel = "M", description = "Shop cartons (likewise).")
  @Nullable Integer shop;

  @Option(names = "-k", paramLabel = "K", description = "Cartons drunk a day (likewise).")
  @Nullable Integer perDay;

  @Option(names = "--list", description = "Name each family and the mistake it exposes.")
  boolean list;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "An input of any problem instead. " + FormatArgument.HELP)
  @Nullable String described;

  @Option(
      names = "--largest",
      description = "With --format: one of the largest inputs. Seeds 1 to 10 give ten styles.")
  boolean largest;

  @Override
  public Integer call() throws IOException {
    require(described != null || !largest, "--largest goes with --format");
    if (described != null) {
      require(
          name.isEmpty() && !list && fridge == null && shop == null && perDay == null,
          "a FAMILY, --list, -n, -m and -k do not go with --format");
      Format format = FormatArgument.of(described, this::remark).format();
      InputValues input = format.generate(seed, largest);
      if (largest) {
        format.shortfall(input).ifPresent(this::remark);
      }
      io().out().write(input.bytes());
      return Exit.OK;
    }
    if (list) {
      List<List<String>> rows =
          Families.all().stream().map(family -> List.of(family.name(), family.mistake())).toList();
      print(Columns.words(rows));
      return Exit.OK;
    }
    String unknown = name.isEmpty() ? "name a FAMILY" : "there is no family " + name;
    require(Families.named(name).isPresent(), unknown + " (see cartons gen --list)");
    Family family = Families.named(name).orElseThrow();
    Size usual = family.defaultSize();
    int n = Objects.requireNonNullElse(fridge, usual.fridge());
    int m = Objects.requireNonNullElse(shop, usual.shop());
    int k = Objects.requireNonNullElse(perDay, Math.min(usual.perDay(), n + m));
    family.generate(seed, new Size(n, m, k)).writeTo(io().out());
    return Exit.OK;
  }
}

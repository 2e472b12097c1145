package cartons.cli.judge;

import static java.util.stream.Collectors.joining;

import cartons.harness.system.Bundled;
import cartons.model.Printable;
import com.samskivert.mustache.Mustache;
import java.io.Writer;
import java.util.Map;

/** Fills a template, escaping every value: markup as entities, control characters spelled out. */
final class Template {
  private Template() {}

  static void fill(String name, Map<String, Object> values, Writer out) {
    Mustache.compiler()
        .emptyStringIsFalse(true)
        .withFormatter(
            value -> value.toString().lines().map(Printable::escape).collect(joining("\n")))
        .compile(Bundled.text(Template.class, name))
        .execute(values, out);
  }
}

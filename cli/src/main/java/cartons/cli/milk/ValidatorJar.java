package cartons.cli.milk;

import cartons.checker.Checker;
import cartons.cli.plain.PlainCommands;
import cartons.harness.system.Bundled;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small jar of our own classes: just those that {@link PlainCommands} needs. */
final class ValidatorJar {
  private ValidatorJar() {}

  static byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Class<?> anchor :
          List.of(PlainCommands.class, Instance.class, Checker.class, CountingSolver.class)) {
        String folder = anchor.getPackageName().replace('.', '/');
        for (Map.Entry<String, byte[]> file : Bundled.folder(anchor, folder).entrySet()) {
          ZipEntry entry = new ZipEntry(folder + "/" + file.getKey());
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          jar.putNextEntry(entry);
          jar.write(file.getValue());
        }
      }
    }
    return bytes.toByteArray();
  }
}

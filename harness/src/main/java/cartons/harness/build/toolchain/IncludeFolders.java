package cartons.harness.build.toolchain;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Shows a confined compiler the folders that the user's settings name for headers. */
@API(status = INTERNAL)
public final class IncludeFolders {
  private static final List<String> VARIABLES =
      List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH");
  private static final Pattern FLAG =
      Pattern.compile("(-I|-isystem|-iquote|-idirafter|-include)(.*)");

  private IncludeFolders() {}

  /** Returns the flags with those paths made absolute, as the compiler starts elsewhere. */
  public static List<String> bind(
      List<String> flags, Map<String, String> environment, List<Path> readable) {
    for (String variable : VARIABLES) {
      // An empty entry means the current directory, and is nearly always a slip.
      String folders =
          Stream.of(System.getenv().getOrDefault(variable, "").split(File.pathSeparator))
              .filter(entry -> !entry.isEmpty())
              .map(entry -> shown(readable, entry))
              .collect(joining(File.pathSeparator));
      if (!folders.isEmpty()) {
        environment.put(variable, folders);
      }
    }
    List<String> absolute = new ArrayList<>();
    for (Iterator<String> words = flags.iterator(); words.hasNext(); ) {
      String word = words.next();
      Matcher flag = FLAG.matcher(word);
      if (flag.matches() && (words.hasNext() || !flag.group(2).isEmpty())) {
        absolute.add(flag.group(1));
        absolute.add(shown(readable, flag.group(2).isEmpty() ? words.next() : flag.group(2)));
      } else {
        absolute.add(word);
      }
    }
    return absolute;
  }

  /** A name that is no file here, as in {@code -include cstdio}, stays as it is. */
  private static String shown(List<Path> readable, String name) {
    Path path = Tool.USERS_DIRECTORY.resolve(name).normalize();
    readable.add(path);
    return Files.exists(path) ? path.toString() : name;
  }
}

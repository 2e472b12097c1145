package cartons.harness.build;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Shows a confined compiler the folders that the user's settings name for headers. */
final class IncludeFolders {
  private static final List<String> VARIABLES =
      List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH");
  private static final Pattern FLAG =
      Pattern.compile("(-I|-isystem|-iquote|-idirafter|-include)(.*)");

  private IncludeFolders() {}

  /** Returns the flags with those paths made absolute, as the compiler starts elsewhere. */
  static List<String> bind(Build build, List<String> flags) {
    for (String variable : VARIABLES) {
      // An empty entry means the current directory, and is nearly always a slip.
      String folders =
          Stream.of(System.getenv().getOrDefault(variable, "").split(File.pathSeparator))
              .filter(entry -> !entry.isEmpty())
              .map(entry -> shown(build, entry))
              .collect(joining(File.pathSeparator));
      if (!folders.isEmpty()) {
        build.environment.put(variable, folders);
      }
    }
    List<String> absolute = new ArrayList<>();
    for (Iterator<String> words = flags.iterator(); words.hasNext(); ) {
      String word = words.next();
      Matcher flag = FLAG.matcher(word);
      if (flag.matches() && (words.hasNext() || !flag.group(2).isEmpty())) {
        absolute.add(flag.group(1));
        absolute.add(shown(build, flag.group(2).isEmpty() ? words.next() : flag.group(2)));
      } else {
        absolute.add(word);
      }
    }
    return absolute;
  }

  /** A name that is no file here, as in {@code -include cstdio}, stays as it is. */
  private static String shown(Build build, String name) {
    Path path = Build.USERS_DIRECTORY.resolve(name).normalize();
    build.includes.add(path);
    return Files.exists(path) ? path.toString() : name;
  }
}

package org.skerry.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  @Test
  void theManualListsWhatShipsAndNothingElse() throws IOException {
    List<String> patterns =
        Files.readAllLines(Script.ROOT.resolve("docs/licences.md")).stream()
            .filter(line -> line.startsWith("|"))
            .flatMap(row -> CODE.matcher(row).results())
            .map(match -> match.group(1))
            .toList();
    List<String> shipped = shipped();
    List<String> unlisted = new ArrayList<>(shipped);
    unlisted.removeIf(name -> patterns.stream().anyMatch(pattern -> matches(pattern, name)));
    assertEquals(List.of(), unlisted, "docs/licences.md lacks these");
    List<String> gone = new ArrayList<>(patterns);
    gone.removeIf(pattern -> shipped.stream().anyMatch(name -> matches(pattern, name)));
    assertEquals(List.of(), gone, "these no longer ship");
  }

  /** Bundles, embedded jars and native libraries, without their versions. */
  private static List<String> shipped() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Script.PRODUCT.resolve("plugins")),
            Files.list(Script.ROOT.resolve("releng/site/target/repository/plugins")))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(".*\\.(jar|so[.\\d]*)") && !name.startsWith("org.skerry."))
          .map(name -> name.replaceAll("(_\\d+\\..*)?\\.(jar|so[.\\d]*)$", ""))
          .toList();
    }
  }

  private static boolean matches(String pattern, String name) {
    return FileSystems.getDefault().getPathMatcher("glob:" + pattern).matches(Path.of(name));
  }
}

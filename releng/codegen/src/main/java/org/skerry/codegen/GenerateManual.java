package org.skerry.codegen;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the README and docs/ into the pages that Help opens. Arguments: the project's root, and the
 * folder to write.
 */
public final class GenerateManual {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="stylesheet" href="manual.css">
      <nav>%s</nav>
      <main>%s</main>
      </html>
      """;

  private GenerateManual() {}

  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]).toAbsolutePath().normalize();
    Path out = Path.of(args[1]);
    Map<Path, ManualPage> pages = pages(root);
    Folders.delete(out);
    Files.createDirectories(out);
    for (ManualPage page : pages.values()) {
      for (Path picture : page.pictures()) {
        Files.copy(
            picture, out.resolve(picture.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
      String contents =
          pages.values().stream()
              .map(each -> each.entry(each == page))
              .collect(Collectors.joining());
      Files.writeString(
          out.resolve(page.htmlName()),
          FRAME.formatted(page.titleHtml(), contents, page.html(pages)));
    }
    Files.writeString(
        out.resolve("manual.txt"),
        pages.values().stream().map(ManualPage::text).collect(Collectors.joining("\n\n")));
    try (InputStream style = GenerateManual.class.getResourceAsStream("manual.css")) {
      Files.copy(style, out.resolve("manual.css"));
    }
  }

  /** The README, the pages in the order of its table, then any other page. */
  private static Map<Path, ManualPage> pages(Path root) throws IOException {
    ManualPage readme = new ManualPage(root.resolve("README.md"));
    List<Path> files = new ArrayList<>(readme.tableLinks());
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      docs.sorted().forEach(files::add);
    }
    Map<Path, ManualPage> pages = new LinkedHashMap<>(Map.of(readme.file(), readme));
    for (Path file : files) {
      if (file.toString().endsWith(".md") && Files.exists(file) && !pages.containsKey(file)) {
        pages.put(file, new ManualPage(file));
      }
    }
    return pages;
  }
}

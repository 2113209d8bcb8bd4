package org.skerry.io.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skerry.io.Input;
import org.skerry.io.Output;
import org.skerry.io.Report;
import org.skerry.io.rows.Csv;
import org.skerry.io.rows.Sheet;
import org.skerry.io.text.CsvText;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;
import org.skerry.model.files.TextDecoder;

/**
 * Tables as CSV: all in one file, each under its title, or a file each in a folder or archive. To
 * open one of the files is to open them all.
 */
public final class CsvFormat extends TableFormat {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(csv|tsv|txt)$");
  private static final int HEAD_BYTES = 1 << 15;

  public CsvFormat() {
    super("csv", "CSV tables", "csv", "tsv");
  }

  @Override
  public boolean recognises(Input input) throws FileProblem {
    for (String entry : tables(input)) {
      if (startsTable(entry, TextDecoder.decodeStart(input.bytes(entry), HEAD_BYTES), input)) {
        return true;
      }
    }
    return startsTable(String.valueOf(input.file().getFileName()), input.head(), input);
  }

  private static boolean startsTable(String name, String head, Input input) {
    try {
      String lines = head.substring(0, head.lastIndexOf('\n') + 1).replace("\"", "");
      return Sections.holdsTable(Csv.parse(name, lines, new Report(input.file())));
    } catch (FileProblem e) {
      return false;
    }
  }

  /** Those nearest the top: deeper ones are other networks or old copies. */
  private static List<String> tables(Input input) throws FileProblem {
    List<String> all =
        input.entries().stream().filter(entry -> EXTENSION.matcher(entry).find()).toList();
    int top = all.stream().mapToInt(entry -> entry.split("/").length).min().orElse(0);
    return all.stream().filter(entry -> entry.split("/").length == top).toList();
  }

  @Override
  List<Sheet> sheets(Input input, Report report) throws FileProblem {
    List<Sheet> sheets = new ArrayList<>();
    for (String entry : tables(input)) {
      String name = entry.substring(entry.lastIndexOf('/') + 1);
      sheets.add(parse(name, input.bytes(entry), report.in(entry)));
    }
    if (sheets.isEmpty()) {
      Sheet own = parse(String.valueOf(input.file().getFileName()), input.bytes(), report);
      sheets.add(own);
      for (Path file :
          input.isOnDisk() && Sections.holdsOneTable(own)
              ? companions(input.file())
              : List.<Path>of()) {
        String name = String.valueOf(file.getFileName());
        sheets.add(parse(name, SafeFiles.readEvenIfEmpty(file), report.in(name)));
      }
    }
    return sheets;
  }

  private static Sheet parse(String name, byte[] bytes, Report report) throws FileProblem {
    return Csv.parse(name, report.decode(bytes), report);
  }

  /** Beside town_buses.csv: town_lines.csv, town_loads.csv and so on. */
  private static List<Path> companions(Path file) throws FileProblem {
    Optional<String> family = family(file);
    if (family.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
      return all.filter(
              other ->
                  !other.getFileName().equals(file.getFileName()) && family(other).equals(family))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileProblem.cannot("read", file, e);
    }
  }

  /** The name without the word that tells the table; empty when it has no such word. */
  private static Optional<String> family(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!EXTENSION.matcher(name).find() || name.startsWith(".")) {
      return Optional.empty();
    }
    Optional<Topic> topic = Topic.titled(name);
    List<String> words =
        new ArrayList<>(List.of(EXTENSION.matcher(name).replaceFirst("").split("[^\\p{L}\\d]+")));
    if (topic.equals(Optional.of(Topic.PROFILES))
        && words.size() > 1
        && words.get(words.size() - 1).matches("\\d")
        && Topic.exactly(Spelling.key(words.get(words.size() - 2))).isPresent()) {
      words.remove(words.size() - 1);
    }
    words.replaceAll(Spelling::key);
    words.removeIf(word -> Topic.exactly(word).isPresent());
    return topic.map(any -> String.join(" ", words));
  }

  @Override
  void write(List<Page> pages, boolean withAdvice, Output output, Report report)
      throws FileProblem {
    if (!EXTENSION.matcher(output.file().toString()).find()) {
      for (Page page : pages) {
        CsvText text = new CsvText(',');
        page.rows().forEach(text::row);
        String name = page.title().toLowerCase(Locale.ROOT).replace(' ', '_') + ".csv";
        output.writeInside(
            name, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
      }
      warnOfStrays(output, report);
      return;
    }
    CsvText text =
        new CsvText(
            output.file().toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',');
    for (Page page : pages) {
      text.row(List.of(page.title()));
      page.rows().forEach(text::row);
      text.row(List.of(""));
    }
    output.write(text.toString());
  }

  private static void warnOfStrays(Output output, Report report) throws FileProblem {
    for (Path file : companions(output.written().get(0))) {
      if (output.written().stream()
          .noneMatch(own -> own.getFileName().equals(file.getFileName()))) {
        report.warn(
            0, file.getFileName() + " was there before, and would be read with these tables");
      }
    }
  }
}

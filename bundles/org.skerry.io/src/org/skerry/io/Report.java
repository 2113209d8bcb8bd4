package org.skerry.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.files.FileProblem;

/** The file being read or written, and what was skipped or assumed in it. */
public final class Report {
  private static final int MOST_QUOTED = 40;

  private record Repeated(int firstLine, int times) {}

  private final Path file;
  private final Map<String, Repeated> warnings = new LinkedHashMap<>();

  public Report(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  /** The file's name without its extension. */
  public String baseName() {
    return IntegrityRule.storable(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
  }

  /** Line 0 means the whole file. Repeats of a message are counted, not listed. */
  public void warn(int line, String message) {
    warnings.merge(
        message,
        new Repeated(line, 1),
        (first, next) -> new Repeated(first.firstLine(), first.times() + 1));
  }

  public List<String> warnings() {
    List<String> lines = new ArrayList<>();
    warnings.forEach(
        (message, seen) -> {
          String others = seen.times() > 1 ? " and " + (seen.times() - 1) + " more" : "";
          lines.add(
              seen.firstLine() == 0
                  ? message
                  : "line " + seen.firstLine() + others + ": " + message);
        });
    return lines;
  }

  public FileProblem refuse(String cause) {
    return new FileProblem(file, cause);
  }

  public FileProblem refuse(int line, String cause) {
    return new FileProblem(file, line, cause);
  }

  /** A piece of the file, short and printable enough for a message. */
  public static String quote(String text) {
    String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}

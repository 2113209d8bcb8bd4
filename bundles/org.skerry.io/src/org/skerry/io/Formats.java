package org.skerry.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.skerry.io.matpower.MatpowerFormat;
import org.skerry.io.mpgsd.MpgsdFormat;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;

/** Finds the format of a file, and reads or writes it. */
public final class Formats {
  public static final Format GRID = new GridFormat();

  private static final List<Format> ALL = List.of(GRID, new MatpowerFormat(), new MpgsdFormat());

  private Formats() {}

  public static List<Format> all() {
    return ALL;
  }

  public static Optional<Format> named(String name) {
    return ALL.stream()
        .filter(
            format ->
                format.id().equalsIgnoreCase(name) || format.extension().equalsIgnoreCase(name))
        .findFirst();
  }

  /** By extension, in any letter case. */
  public static Format of(Path file) throws FileProblem {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (Format format : ALL) {
      if (name.endsWith("." + format.extension())) {
        return format;
      }
    }
    String known =
        ALL.stream().map(format -> "." + format.extension()).collect(Collectors.joining(", "));
    throw new FileProblem(
        file,
        Files.isDirectory(file)
            ? "it is a folder, not a file"
            : "its extension is none that Skerry knows (" + known + ")");
  }

  public static Imported read(Path file) throws FileProblem {
    return read(file, of(file));
  }

  public static Imported read(Path file, Format format) throws FileProblem {
    Report report = new Report(file);
    Grid grid = format.read(SafeFiles.read(file), report);
    return new Imported(grid, report.warnings());
  }

  /** Returns what the format could not hold. */
  public static List<String> write(Grid grid, Path file, Format format) throws FileProblem {
    Report report = new Report(file);
    format.write(grid, report);
    return report.warnings();
  }
}

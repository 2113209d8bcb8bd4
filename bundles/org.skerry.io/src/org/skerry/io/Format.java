package org.skerry.io;

import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

/** A file format that Skerry reads, and perhaps writes. */
public interface Format {
  /** As in {@code --from} and {@code --to}. */
  String id();

  /** For people, such as "MATPOWER case". */
  String label();

  /** In lower case, without the dot. */
  String extension();

  Grid read(byte[] bytes, Report report) throws FileProblem;

  default boolean canWrite() {
    return false;
  }

  default void write(Grid grid, Report report) throws FileProblem {
    throw report.refuse("Skerry cannot write a " + label());
  }
}

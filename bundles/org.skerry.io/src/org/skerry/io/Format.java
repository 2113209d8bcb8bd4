package org.skerry.io;

import java.util.List;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

/**
 * A file format. To add one, name a public class with a public constructor of no arguments in an
 * extension of {@code org.skerry.io.formats}. One instance serves all threads.
 */
public interface Format {
  /** As in {@code --from} and {@code --to}. */
  String id();

  /** For people, such as "MATPOWER case". */
  String label();

  /** In lower case, without the dot, the usual one first. Formats may share an extension. */
  List<String> extensions();

  default String extension() {
    return extensions().get(0);
  }

  /**
   * Whether the content is plainly of this format, whatever the file is called. It is asked about
   * the files of all formats, so it looks no further than {@link Input#head} and {@link
   * Input#entries}.
   */
  default boolean recognises(Input input) throws FileProblem {
    return false;
  }

  default boolean canRead() {
    return true;
  }

  /** Tells the report what it skips or assumes, and now and then how far it is. */
  default Grid read(Input input, Report report) throws FileProblem {
    throw report.refuse("Skerry cannot read a " + label());
  }

  default boolean canWrite() {
    return false;
  }

  /** Leaves the grid as it is, and tells the report what the format cannot hold. */
  default void write(Grid grid, Output output, Report report) throws FileProblem {
    throw report.refuse("Skerry cannot write a " + label());
  }
}

package org.skerry.io;

import org.skerry.io.build.NamedFormat;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;

/** Skerry's own format. */
final class GridFormat extends NamedFormat {
  GridFormat() {
    super("grid", "Skerry network", GridFile.EXTENSION);
  }

  @Override
  public boolean recognises(Input input) throws FileProblem {
    return input.head().contains("\"urn:skerry:grid:");
  }

  @Override
  public Grid read(Input input, Report report) throws FileProblem {
    return GridFile.parse(report.file(), input.bytes());
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Grid grid, Output output, Report report) throws FileProblem {
    GridFile.checkSavable(grid, output.file());
    output.write(out -> GridFile.write(grid, out));
  }
}

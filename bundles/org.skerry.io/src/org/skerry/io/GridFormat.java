package org.skerry.io;

import java.util.List;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;

/** Skerry's own format. */
final class GridFormat implements Format {
  @Override
  public String id() {
    return "grid";
  }

  @Override
  public String label() {
    return "Skerry network";
  }

  @Override
  public List<String> extensions() {
    return List.of(GridFile.EXTENSION);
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

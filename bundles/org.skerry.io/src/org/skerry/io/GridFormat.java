package org.skerry.io;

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
  public String extension() {
    return GridFile.EXTENSION;
  }

  @Override
  public Grid read(byte[] bytes, Report report) throws FileProblem {
    return GridFile.parse(report.file(), bytes);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Grid grid, Report report) throws FileProblem {
    GridFile.save(grid, report.file());
  }
}

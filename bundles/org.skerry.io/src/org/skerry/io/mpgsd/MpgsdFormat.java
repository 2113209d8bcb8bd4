package org.skerry.io.mpgsd;

import java.nio.charset.StandardCharsets;
import org.skerry.io.Format;
import org.skerry.io.Report;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;

/** Counts of nodes and edges, then a weight a line, then an edge a line. Weights are kW. */
public final class MpgsdFormat implements Format {
  @Override
  public String id() {
    return "mpgsd";
  }

  @Override
  public String label() {
    return "MPGSD graph";
  }

  @Override
  public String extension() {
    return "mpgsd";
  }

  @Override
  public Grid read(byte[] bytes, Report report) throws FileProblem {
    return MpgsdGraph.parse(bytes, report).toGrid(report.baseName());
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Grid grid, Report report) throws FileProblem {
    MpgsdGraph graph = MpgsdGraph.of(grid, report);
    SafeFiles.write(
        report.file(), out -> out.write(graph.toText().getBytes(StandardCharsets.UTF_8)));
  }
}

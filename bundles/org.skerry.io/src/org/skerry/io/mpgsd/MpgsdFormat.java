package org.skerry.io.mpgsd;

import java.util.List;
import org.skerry.io.Format;
import org.skerry.io.Input;
import org.skerry.io.Output;
import org.skerry.io.Report;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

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
  public List<String> extensions() {
    return List.of("mpgsd");
  }

  @Override
  public Grid read(Input input, Report report) throws FileProblem {
    return MpgsdGraph.parse(input.bytes(), report).toGrid(report.baseName());
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Grid grid, Output output, Report report) throws FileProblem {
    output.write(MpgsdGraph.of(grid, report).toText());
  }
}

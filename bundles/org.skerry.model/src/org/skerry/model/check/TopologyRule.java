package org.skerry.model.check;

import java.util.ArrayList;
import java.util.List;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;

/** Wiring that is allowed but is probably a slip. */
final class TopologyRule {
  /** Files round the same voltage level differently, such as 12.47 and 12.5 kV. */
  private static final double SAME_LEVEL = 0.05;

  private TopologyRule() {}

  static List<Finding> check(Grid grid) {
    List<Finding> findings = new ArrayList<>();
    for (Bus bus : grid.getBuses()) {
      if (grid.getBuses().size() > 1 && bus.isInService() && Grids.branches(bus).isEmpty()) {
        findings.add(Finding.warning(bus, "is connected to no other bus"));
      }
    }
    for (Branch branch : grid.getBranches()) {
      double fromKv = branch.getFrom().getNominalKv();
      double toKv = branch.getTo().getNominalKv();
      if (branch.getFrom() == branch.getTo()) {
        findings.add(Finding.warning(branch, "starts and ends at the same bus"));
      } else if (branch.getKind() != BranchKind.TRANSFORMER
          && Math.abs(fromKv - toKv) > SAME_LEVEL * fromKv) {
        findings.add(
            Finding.warning(
                branch,
                "joins "
                    + Words.exact(fromKv)
                    + " kV to "
                    + Words.exact(toKv)
                    + " kV, but is no transformer"));
      }
    }
    return findings;
  }
}

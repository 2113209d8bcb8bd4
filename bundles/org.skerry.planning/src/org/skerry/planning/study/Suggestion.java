package org.skerry.planning.study;

import java.util.List;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.change.Edits;

/**
 * What to build, and what could then be served.
 *
 * @param proven every choice of as many sites was planned, each to a proven optimum
 */
public record Suggestion(List<Addition> additions, Service service, boolean proven) {
  public double addedKw() {
    return Findings.rounded(additions.stream().mapToDouble(Addition::kw).sum());
  }

  /** Returns what was added or changed. */
  public List<Asset> applyTo(Grid grid, Edits edits) {
    return additions.stream().map(addition -> addition.applyTo(grid, edits)).toList();
  }
}

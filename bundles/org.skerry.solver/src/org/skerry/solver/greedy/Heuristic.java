package org.skerry.solver.greedy;

import java.util.Locale;
import org.skerry.solver.util.Exact;

/** The paper's rules for which island grows next. */
public enum Heuristic {
  /** The most remaining supply. */
  HS1,
  /** The fewest candidates. */
  HS2,
  /** The largest remaining supply per candidate. */
  HS3;

  /** Above zero when the first island is preferred. */
  int compare(long supply, long candidates, long otherSupply, long otherCandidates) {
    return switch (this) {
      case HS1 -> Long.compare(supply, otherSupply);
      case HS2 -> Long.compare(otherCandidates, candidates);
      case HS3 -> Exact.compareProducts(supply, otherCandidates, otherSupply, candidates);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

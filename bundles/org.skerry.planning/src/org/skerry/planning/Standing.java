package org.skerry.planning;

import org.skerry.model.query.Watts;
import org.skerry.solver.Outcome;
import org.skerry.solver.Solution;

/**
 * Where a solution stands, in a planner's terms.
 *
 * @param boundKw no plan serves more, whatever its priorities
 * @param gap how far served load times priority may be from the best, as a share; 0 when proven
 */
public record Standing(double servedKw, double boundKw, double gap) {
  static Standing of(Reduction reduction, Outcome outcome) {
    long served = 0;
    for (int node = 0; node < reduction.problem().nodeCount(); node++) {
      served +=
          outcome.solution().anchorOf(node) == Solution.UNSERVED ? 0 : reduction.loadWatts(node);
    }
    long missing = outcome.bound() - outcome.solution().value();
    return new Standing(
        Watts.toKw(served),
        Watts.toKw(reduction.wattBound(outcome.bound())),
        missing == 0 ? 0 : (double) missing / outcome.bound());
  }
}

package org.skerry.solver.network.search;

import org.skerry.solver.network.Network;

/**
 * What a switching serves, and what it costs.
 *
 * @param operations with {@link Network#GRID_OFF_OPERATIONS} for each grid that is off
 */
record Score(long value, long operations, int gridsOff) {
  Score plus(Score change) {
    return new Score(
        value + change.value, operations + change.operations, gridsOff + change.gridsOff);
  }

  Score minus(Score part) {
    return plus(new Score(-part.value, -part.operations, -part.gridsOff));
  }

  /** The operations on switches, which are what a cap limits. */
  long switched() {
    return operations - (long) gridsOff * Network.GRID_OFF_OPERATIONS;
  }
}

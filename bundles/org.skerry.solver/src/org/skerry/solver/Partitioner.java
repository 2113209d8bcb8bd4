package org.skerry.solver;

/**
 * A method of partitioning. The extension point {@code org.skerry.planning.algorithms} offers one
 * to the workbench and the command line. One instance serves all runs, on any thread.
 */
public interface Partitioner {
  /** What {@code --algorithm} takes and a plan records, such as "greedy". */
  String id();

  /** Its name in the Partition dialog. */
  default String label() {
    return id();
  }

  /** When the time is up or the run is cancelled, it returns the best solution that it has. */
  Solution solve(Problem problem, Limits limits, Progress progress);
}

package org.skerry.planning;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.Limits;
import org.skerry.solver.Partitioner;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.greedy.Heuristic;

/** The paper's greedy, by one rule or as the best of the three. */
public final class GreedyPartitioner implements Partitioner {
  private final @Nullable Heuristic rule;

  public GreedyPartitioner() {
    this(null);
  }

  public GreedyPartitioner(@Nullable Heuristic rule) {
    this.rule = rule;
  }

  @Override
  public String id() {
    return "greedy";
  }

  @Override
  public String label() {
    return "Greedy only";
  }

  @Override
  public Solution solve(Problem problem, Limits limits, Progress progress) {
    Heuristic only = rule;
    return only == null ? Greedy.solve(problem, progress) : Greedy.solve(problem, only, progress);
  }
}

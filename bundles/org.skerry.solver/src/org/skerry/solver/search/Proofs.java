package org.skerry.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.bound.BottleneckBound;
import org.skerry.solver.bound.PriceBound;
import org.skerry.solver.tree.TreeSolver;
import org.skerry.solver.util.Budget;

/** Lowers the bounds of an incumbent's open parts, and takes the better solutions that turn up. */
final class Proofs {
  /** A general solver gets nowhere in seconds on parts that are larger, or have more loops. */
  private static final int PROVER_NODES = 1500;

  private static final int PROVER_LOOPS = 150;

  private static final int SPLIT_NODES = 5000;
  private static final int TINY = 16;

  private final Incumbent incumbent;
  private final BooleanSupplier stop;

  Proofs(Incumbent incumbent, BooleanSupplier stop) {
    this.incumbent = incumbent;
    this.stop = stop;
  }

  void solveTrees(long steps) {
    share(steps, part -> loops(part) == 0, TreeSolver::solve);
  }

  /** Listing their islands is quicker than searching them. */
  void solveTinyParts(long steps) {
    share(steps, part -> part.nodes.length <= TINY, PriceBound::tighten);
  }

  void priceNodes(long steps) {
    share(steps, part -> true, PriceBound::tighten);
  }

  void splitAtBottlenecks(long steps) {
    share(
        steps,
        part -> part.nodes.length <= SPLIT_NODES && loops(part) <= PROVER_LOOPS,
        BottleneckBound::tighten);
  }

  private interface Method {
    Outcome apply(Problem problem, Outcome known, Budget budget);
  }

  /** Parts get steps by their size, and what one leaves goes to the larger ones. */
  private void share(long steps, Predicate<Incumbent.Part> suits, Method method) {
    List<Incumbent.Part> parts = incumbent.openParts().stream().filter(suits).toList();
    long nodesLeft = parts.stream().mapToLong(part -> part.nodes.length).sum();
    long stepsLeft = steps;
    for (Incumbent.Part part : parts) {
      long allowed = (long) ((double) stepsLeft * part.nodes.length / nodesLeft);
      Budget budget = new Budget(allowed, stop);
      if (budget.spend(50L * part.nodes.length) && !stop.getAsBoolean()) {
        incumbent.improve(part, (problem, known) -> method.apply(problem, known, budget));
      }
      stepsLeft -= allowed - budget.left();
      nodesLeft -= part.nodes.length;
    }
  }

  boolean suitProver() {
    return incumbent.openParts().stream()
        .allMatch(part -> part.nodes.length <= PROVER_NODES && loops(part) <= PROVER_LOOPS);
  }

  /** Calls {@code news} whenever the prover has improved the incumbent. */
  void consult(Prover prover, DoubleSupplier secondsLeft, int threads, Runnable news) {
    List<Incumbent.Part> parts = incumbent.openParts();
    for (int at = 0; at < parts.size() && !stop.getAsBoolean(); at++) {
      double seconds = secondsLeft.getAsDouble() / (parts.size() - at);
      Incumbent.Part part = parts.get(at);
      Progress relay =
          new Progress() {
            @Override
            public boolean isCancelled() {
              return stop.getAsBoolean();
            }

            @Override
            public void improved(Outcome best) {
              incumbent.improve(part, (problem, known) -> best);
              news.run();
            }
          };
      incumbent.improve(
          part,
          (problem, known) ->
              prover.solve(problem, Optional.of(known), seconds, threads, relay).orElse(known));
    }
  }

  private long loops(Incumbent.Part part) {
    Problem problem = incumbent.problem;
    return Arrays.stream(part.nodes)
                .mapToLong(node -> problem.firstArc(node + 1) - problem.firstArc(node))
                .sum()
            / 2
        - part.nodes.length
        + 1;
  }
}

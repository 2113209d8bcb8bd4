package org.skerry.solver.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.NodeHeap;

/**
 * The problem for CP-SAT. Each served node has one incoming arc, and power flows along the arcs,
 * capped by the most that any supply could have left there. A ring whose demands add up to exactly
 * zero could pass for served; bounds stay true, and {@link #solution} leaves such a ring out.
 */
final class ArcFlowModel {
  final CpModel model = new CpModel();

  private record Arc(int from, int to, BoolVar used, IntVar flow) {}

  private final Problem problem;
  private final BoolVar[] served;
  private final List<List<Arc>> leaving = new ArrayList<>();
  private final List<List<Arc>> entering = new ArrayList<>();
  private final LinearExpr objective;

  ArcFlowModel(Problem problem) {
    this.problem = problem;
    served = new BoolVar[problem.nodeCount()];
    for (int node = 0; node < served.length; node++) {
      served[node] = model.newBoolVar("");
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    addArcs();
    for (int node = 0; node < served.length; node++) {
      balance(node);
    }
    objective =
        LinearExpr.weightedSum(
            served, IntStream.range(0, served.length).mapToLong(problem::value).toArray());
    model.maximize(objective);
  }

  private void addArcs() {
    long generation =
        IntStream.range(0, served.length)
            .filter(node -> !problem.isAnchor(node))
            .mapToLong(node -> Math.max(0, -problem.demand(node)))
            .sum();
    long[] left = supplyLeft(generation);
    for (int from = 0; from < served.length; from++) {
      for (int at = problem.firstArc(from); at < problem.firstArc(from + 1); at++) {
        int to = problem.target(at);
        if (!problem.isAnchor(to) && left[from] >= Math.max(0, problem.demand(to))) {
          addArc(from, to, Math.max(0, problem.demand(to)) - generation, left[from]);
        }
      }
    }
  }

  private void addArc(int from, int to, long least, long most) {
    Arc arc =
        new Arc(from, to, model.newBoolVar(""), model.newIntVar(Math.min(0, least), most, ""));
    model.addLessOrEqual(arc.flow(), LinearExpr.term(arc.used(), most));
    model.addGreaterOrEqual(arc.flow(), LinearExpr.term(arc.used(), least));
    LinearExprBuilder eitherWay = LinearExpr.newBuilder().add(arc.used());
    leaving.get(to).stream()
        .filter(back -> back.to() == from)
        .forEach(back -> eitherWay.add(back.used()));
    model.addLessOrEqual(eitherWay, served[from]);
    model.addLessOrEqual(eitherWay, served[to]);
    leaving.get(from).add(arc);
    entering.get(to).add(arc);
  }

  /**
   * The most that can remain after each node is served, with all generation helping; -1 if it
   * cannot be.
   */
  private long[] supplyLeft(long generation) {
    long[] left = new long[served.length];
    Arrays.fill(left, -1);
    NodeHeap richest = new NodeHeap();
    for (int anchor : problem.anchors()) {
      left[anchor] = generation - problem.demand(anchor);
      richest.push(left[anchor], anchor);
    }
    while (!richest.isEmpty()) {
      int node = richest.pop();
      for (int at = problem.firstArc(node); at < problem.firstArc(node + 1); at++) {
        int next = problem.target(at);
        long after = left[node] - Math.max(0, problem.demand(next));
        if (!problem.isAnchor(next) && after > left[next]) {
          left[next] = after;
          richest.push(after, next);
        }
      }
    }
    return left;
  }

  private void balance(int node) {
    LinearExprBuilder kept = LinearExpr.newBuilder();
    entering.get(node).forEach(arc -> kept.add(arc.flow()));
    leaving.get(node).forEach(arc -> kept.addTerm(arc.flow(), -1));
    if (problem.isAnchor(node)) {
      model.addEquality(served[node], 1);
      model.addGreaterOrEqual(kept, problem.demand(node));
    } else {
      model.addEquality(
          LinearExpr.sum(entering.get(node).stream().map(Arc::used).toArray(BoolVar[]::new)),
          served[node]);
      model.addEquality(kept, LinearExpr.term(served[node], problem.demand(node)));
    }
  }

  /** Hints every variable, since CP-SAT is slow to complete a partial hint. */
  void startFrom(Outcome known) {
    Solution start = known.solution();
    List<Arc> tree = grow(arc -> start.anchorOf(arc.to()) == start.anchorOf(arc.from()));
    long[] beyond = IntStream.range(0, served.length).mapToLong(problem::demand).toArray();
    for (int at = tree.size() - 1; at >= 0; at--) {
      beyond[tree.get(at).from()] += beyond[tree.get(at).to()];
    }
    Set<Arc> used = new HashSet<>(tree);
    for (int node = 0; node < served.length; node++) {
      model.addHint(served[node], start.anchorOf(node) != Solution.UNSERVED);
      for (Arc arc : leaving.get(node)) {
        model.addHint(arc.used(), used.contains(arc));
        model.addHint(arc.flow(), used.contains(arc) ? beyond[arc.to()] : 0);
      }
    }
    model.addLinearConstraint(objective, start.value(), known.bound());
  }

  Solution solution(Predicate<Literal> isTrue) {
    int[] anchorOf =
        IntStream.range(0, served.length)
            .map(node -> problem.isAnchor(node) ? node : Solution.UNSERVED)
            .toArray();
    grow(arc -> isTrue.test(arc.used())).forEach(arc -> anchorOf[arc.to()] = anchorOf[arc.from()]);
    return new Solution(
        anchorOf,
        IntStream.range(0, served.length)
            .filter(node -> anchorOf[node] != Solution.UNSERVED)
            .mapToLong(problem::value)
            .sum());
  }

  /** Trees of such arcs from the anchors outwards. */
  private List<Arc> grow(Predicate<Arc> allowed) {
    boolean[] reached = new boolean[served.length];
    List<Integer> nodes = new ArrayList<>(Arrays.stream(problem.anchors()).boxed().toList());
    List<Arc> tree = new ArrayList<>();
    for (int at = 0; at < nodes.size(); at++) {
      for (Arc arc : leaving.get(nodes.get(at))) {
        if (!reached[arc.to()] && allowed.test(arc)) {
          reached[arc.to()] = true;
          nodes.add(arc.to());
          tree.add(arc);
        }
      }
    }
    return tree;
  }
}

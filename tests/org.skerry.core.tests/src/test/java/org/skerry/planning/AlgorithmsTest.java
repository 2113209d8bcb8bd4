package org.skerry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.model.Plan;
import org.skerry.solver.Limits;
import org.skerry.solver.Partitioner;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.testing.Networks;

class AlgorithmsTest {
  private final Networks network = Networks.row(10, 20, 300);

  /** Each anchor serves its own node alone. */
  public static class Hermit implements Partitioner {
    @Override
    public String id() {
      return "hermit";
    }

    @Override
    public Solution solve(Problem problem, Limits limits, Progress progress) {
      int[] anchorOf = new int[problem.nodeCount()];
      Arrays.setAll(anchorOf, node -> problem.isAnchor(node) ? node : Solution.UNSERVED);
      return new Solution(
          anchorOf, Arrays.stream(problem.anchors()).mapToLong(problem::value).sum());
    }
  }

  private Plan plan(Partitioner algorithm) throws PlanningException {
    return Planner.plan(
        network.grid,
        network.scenario,
        new Settings(algorithm, Networks.REPEATABLE.limits()),
        Networks.NO_PROVER,
        Progress.NONE);
  }

  @BeforeEach
  void addAGenerator() {
    network.generator(0, 100);
  }

  @Test
  void anAlgorithmIsAddedByItsPluginXmlAfterOurOwn(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("plugin.xml"),
        "<plugin><extension point='org.skerry.planning.algorithms'><algorithm class='no.Such'/>"
            + "<algorithm class='"
            + Hermit.class.getName()
            + "'/></extension></plugin>");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Algorithms algorithms = new Algorithms(loader);
      assertEquals(
          List.of("search", "greedy", "hermit"),
          algorithms.all().stream().map(Partitioner::id).toList());
      assertTrue(algorithms.failures().get(0).contains("no.Such"));
      Plan plan = plan(algorithms.named("Hermit").orElseThrow());
      assertEquals("hermit", plan.getAlgorithm());
      assertEquals(10, plan.getServedKw());
      assertFalse(plan.isOptimal());
      assertEquals(30, plan(algorithms.named("search").orElseThrow()).getServedKw());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 24})
  void aWrongAnswerIsRejected(double hours) {
    network.scenario.setHours(hours);
    Partitioner boaster =
        new Hermit() {
          @Override
          public Solution solve(Problem problem, Limits limits, Progress progress) {
            int[] anchorOf = new int[problem.nodeCount()];
            Arrays.fill(anchorOf, problem.anchors()[0]);
            return new Solution(anchorOf, 330_000);
          }
        };
    String message = assertThrows(PlanningException.class, () -> plan(boaster)).getMessage();
    assertTrue(message.matches("the verifier rejected .*'hermit'.* overloaded .*"), message);
  }

  @Test
  void aFailureNamesTheAlgorithm() {
    Partitioner broken =
        new Hermit() {
          @Override
          public Solution solve(Problem problem, Limits limits, Progress progress) {
            throw new IllegalStateException("no licence");
          }
        };
    String message = assertThrows(PlanningException.class, () -> plan(broken)).getMessage();
    assertTrue(message.matches(".*'hermit' failed.*no licence"), message);
  }

  @Test
  void theSearchSolvesThePlainProblemToo() {
    Problem.Builder star = new Problem.Builder();
    star.addWeighted(10);
    LongStream.of(-6, -5, -5).forEach(weight -> star.addEdge(0, star.addWeighted(weight)));
    Limits limits = Networks.REPEATABLE.limits();
    assertEquals(6, Algorithms.GREEDY.solve(star.build(), limits, Progress.NONE).value());
    assertEquals(10, Algorithms.SEARCH.solve(star.build(), limits, Progress.NONE).value());
  }
}

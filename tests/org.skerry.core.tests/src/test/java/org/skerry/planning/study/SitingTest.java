package org.skerry.planning.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.skerry.model.Plan;
import org.skerry.model.change.Edits;
import org.skerry.planning.Planner;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;
import org.skerry.testing.Networks;

/** The brute force here tries every site and every way to share the buses out, with no planner. */
class SitingTest {
  private static final Limits LIMITS = new Limits(600, Trials.MOVES, 1, 2);

  private static Siting study(
      Networks network, Addition.Kind kind, double kw, int count, boolean least) {
    return Siting.of(
        new Subject(network.grid, network.scenario),
        new Siting.Question(Addition.unit(kind, kw, 0), count, least, List.of()),
        LIMITS,
        Progress.NONE);
  }

  /** Branch i joins bus i + 1 to an earlier one. */
  private static Networks tree(SplittableRandom random, int buses) {
    Networks network = new Networks();
    for (int bus = 0; bus < buses; bus++) {
      network.addBus(random.nextInt(5, 60));
      if (bus > 0) {
        network.line(random.nextInt(bus), bus);
      }
    }
    network.scenario.setMaxAnchors(0);
    return network;
  }

  /** Each entry is the load and the critical load served with one set of branches open. */
  private static List<double[]> everySwitching(Networks network, double[] supply, int switches) {
    List<double[]> served = new ArrayList<>();
    for (int open = 0; open < 1 << supply.length - 1; open++) {
      if ((open & ~switches) != 0) {
        continue;
      }
      int[] part = new int[supply.length];
      double[][] sums = new double[supply.length][3];
      for (int bus = 0; bus < supply.length; bus++) {
        boolean joined = bus > 0 && (open >> bus - 1 & 1) == 0;
        part[bus] =
            joined
                ? part[Integer.parseInt(network.grid.getBranches().get(bus - 1).getFrom().getId())]
                : bus;
        sums[part[bus]][0] += network.load(bus).getKw();
        sums[part[bus]][1] += network.load(bus).isCritical() ? network.load(bus).getKw() : 0;
        sums[part[bus]][2] += supply[bus];
      }
      List<double[]> live = Stream.of(sums).filter(sum -> sum[0] <= sum[2] + 1e-9).toList();
      served.add(
          new double[] {
            live.stream().mapToDouble(sum -> sum[0]).sum(),
            live.stream().mapToDouble(sum -> sum[1]).sum()
          });
    }
    return served;
  }

  private static double most(Networks network, double[] supply, int switches, int figure) {
    return everySwitching(network, supply, switches).stream()
        .mapToDouble(each -> each[figure])
        .max()
        .orElseThrow();
  }

  @Property(tries = 15, seed = "1")
  void twoGeneratorsGoWhereBruteForcePutsThem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int buses = random.nextInt(3, 7);
    Networks network = tree(random, buses);
    double kw = random.nextInt(20, 90);
    double best = 0;
    for (int choice = 0; choice < buses * buses; choice++) {
      double[] supply = new double[buses];
      supply[choice / buses] += kw;
      supply[choice % buses] += kw;
      best = Math.max(best, most(network, supply, -1, 0));
    }
    Suggestion found = study(network, Addition.Kind.GENERATOR, kw, 2, false).curve().get(2);
    assertEquals(best, found.service().servedKw());
    assertTrue(found.proven());
  }

  @Property(tries = 15, seed = "2")
  void twoSwitchesGoWhereBruteForcePutsThem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int buses = random.nextInt(4, 8);
    Networks network = tree(random, buses);
    double[] supply = new double[buses];
    int bus = random.nextInt(buses);
    // No tie with a sum of loads: a block starts only when its capacity exceeds its load.
    supply[bus] = network.generator(bus, random.nextInt(60, 140) + 0.5).getCapacityKw();
    double best =
        IntStream.range(0, 1 << buses - 1)
            .filter(switches -> Integer.bitCount(switches) == 2)
            .mapToDouble(switches -> most(network, supply, switches, 0))
            .max()
            .orElseThrow();
    assertEquals(
        best,
        study(network, Addition.Kind.SWITCH, 0, 2, false).curve().get(2).service().servedKw());
  }

  @Property(tries = 15, seed = "3")
  void theLeastCapacityAtOneSiteIsThatOfBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int buses = random.nextInt(3, 7);
    Networks network = tree(random, buses);
    network.load(0).setCritical(true);
    network.load(buses - 1).setCritical(true);
    double critical = network.load(0).getKw() + network.load(buses - 1).getKw();
    double own = network.generator(1, random.nextInt(1, 10)).getCapacityKw();
    int least = 0;
    for (boolean carried = false; !carried; ) {
      least++;
      for (int bus = 0; bus < buses; bus++) {
        double[] supply = new double[buses];
        supply[1] = own;
        supply[bus] += least;
        carried |= most(network, supply, -1, 1) == critical;
      }
    }
    assertEquals(least, study(network, Addition.Kind.GENERATOR, 1, 1, true).best().addedKw());
  }

  @Test
  void aSecondSiteSparesTheLoadBetweenTwoCriticalOnes() {
    Networks network = Networks.row(120, 500, 30);
    network.load(0).setCritical(true);
    network.load(2).setCritical(true);
    assertEquals(
        List.of(0.0, 650.0, 152.0),
        study(network, Addition.Kind.GENERATOR, 1, 3, true).curve().stream()
            .map(Suggestion::addedKw)
            .toList());
    network.scenario.getLost().add(network.branch("0-1"));
    Findings oneSite = study(network, Addition.Kind.GENERATOR, 1, 1, true).findings();
    assertEquals(false, oneSite.figures().get("carriesCritical"));
  }

  @Test
  void switchesThatOnlyHelpTogetherAreFoundAmongTooManyToTry() {
    double[] loads = new double[40];
    Arrays.fill(loads, 100);
    Networks network = Networks.row(loads);
    network.generator(25, 301);
    Suggestion best = study(network, Addition.Kind.SWITCH, 0, 2, false).best();
    assertEquals(300, best.service().servedKw());
    assertFalse(best.proven());
  }

  @Test
  void aSuggestionServesWhatItSaysAndCanBeUndone() throws Exception {
    Networks network = Networks.row(40, 90, 30, 30);
    String before = Networks.xml(network.grid);
    Suggestion best = study(network, Addition.Kind.GENERATOR, 65, 2, false).best();
    Edits edits = new Edits();
    best.applyTo(network.grid, edits);
    Plan plan =
        Planner.plan(
            network.grid, network.scenario, Networks.REPEATABLE, Networks.NO_PROVER, Progress.NONE);
    assertEquals(plan.getServedKw(), best.service().servedKw());
    edits.undo();
    assertEquals(before, Networks.xml(network.grid));
  }

  @Test
  void aSmallCriticalLoadGetsItsOwnSourceWhenTheWayToItCostsMore() {
    Networks network = Networks.row(600, 50, 30);
    network.load(0).setCritical(true);
    network.load(2).setCritical(true);
    assertEquals(601 + 31, study(network, Addition.Kind.GENERATOR, 1, 2, true).best().addedKw());
  }

  /** 100 kWh carry 20 kW for four hours, but not the 50 kW that the battery's power allows. */
  @Test
  void aBatteryIsSitedByItsEnergyWhenTheScenarioHasHours() {
    Networks network = Networks.row(50, 500, 20);
    Siting.Question question =
        new Siting.Question(Addition.unit(Addition.Kind.BATTERY, 60, 100), 1, false, List.of());
    Subject subject = new Subject(network.grid, network.scenario);
    assertEquals(
        "0", Siting.of(subject, question, LIMITS, Progress.NONE).best().additions().get(0).site());
    network.scenario.setHours(4);
    Suggestion lasting = Siting.of(subject, question, LIMITS, Progress.NONE).best();
    assertEquals("2", lasting.additions().get(0).site());
    assertEquals(80, lasting.service().servedKwh());
  }
}

package org.skerry.planning.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.testing.Networks;
import org.skerry.testing.Shapes;

/** Holds the dispatch to a linear program, which has perfect foresight. */
class DispatchTest {
  private static final int STEPS = 6;
  private static final double HOURS = 0.5;
  private static final double CLOSE = 1e-4;

  private static Networks random(long seed, int batteries, boolean surplus) {
    SplittableRandom random = new SplittableRandom(seed);
    Networks network = Networks.row(100);
    network
        .load(0)
        .setProfile(Shapes.profile(network, 60 * HOURS, random.doubles(STEPS, 0.1, 1.5).toArray()));
    if (surplus) {
      network
          .source(0, SourceKind.WIND, 150)
          .setProfile(Shapes.profile(network, 60 * HOURS, random.doubles(STEPS).toArray()));
    }
    for (int unit = 0; unit < batteries; unit++) {
      Source battery = Shapes.battery(network, 0, random.nextInt(10, 120), random.nextInt(10, 150));
      battery.setEfficiency(random.nextDouble(0.6, 1));
      battery.setMinStateOfCharge(random.nextDouble(0.2));
      battery.setStateOfCharge(random.nextDouble(0.2, 1));
    }
    return network;
  }

  /** The variables: each step's shortfall, then each unit's discharge and charge at each step. */
  private static double leastUnserved(Timeline timeline, boolean mayCharge) {
    List<Source> units = timeline.storage();
    int count = STEPS * (1 + 2 * units.size());
    List<LinearConstraint> rules = new ArrayList<>();
    double[][] balance = new double[STEPS][count];
    for (int unit = 0; unit < units.size(); unit++) {
      Source battery = units.get(unit);
      double oneWay = Math.sqrt(battery.getEfficiency());
      double[] gained = new double[count];
      for (int step = 0; step < STEPS; step++) {
        int out = STEPS + 2 * (unit * STEPS + step);
        balance[step][out] = 1;
        balance[step][out + 1] = -1;
        gained[out] = -HOURS / oneWay / battery.getEnergyKwh();
        gained[out + 1] = HOURS * oneWay / battery.getEnergyKwh();
        rules.add(atMost(count, out, battery.getCapacityKw()));
        rules.add(atMost(count, out + 1, mayCharge ? battery.getCapacityKw() : 0));
        rules.add(new LinearConstraint(gained, Relationship.LEQ, 1 - battery.getStateOfCharge()));
        rules.add(
            new LinearConstraint(
                gained,
                Relationship.GEQ,
                battery.getMinStateOfCharge() - battery.getStateOfCharge()));
      }
    }
    double[] cost = new double[count];
    for (int step = 0; step < STEPS; step++) {
      cost[step] = HOURS;
      balance[step][step] = 1;
      rules.add(
          new LinearConstraint(
              balance[step],
              Relationship.GEQ,
              timeline.loadKw(step) - timeline.generationKw(step)));
    }
    return new SimplexSolver(1e-9, 10)
        .optimize(
            new MaxIter(10_000),
            new LinearObjectiveFunction(cost, 0),
            new LinearConstraintSet(rules),
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }

  private static LinearConstraint atMost(int count, int variable, double limit) {
    double[] row = new double[count];
    row[variable] = 1;
    return new LinearConstraint(row, Relationship.LEQ, limit);
  }

  @Property(tries = 150, seed = "1")
  void oneBatteryDoesAsWellAsForesight(@ForAll long seed) {
    Timeline timeline = TimelineTest.run(random(seed, 1, true), 0, STEPS * HOURS);
    assertEquals(leastUnserved(timeline, true), timeline.verdict().unservedKwh(), CLOSE);
  }

  @Property(tries = 100, seed = "2")
  void soDoSeveralThatOnlyDischarge(@ForAll long seed) {
    Timeline timeline = TimelineTest.run(random(seed, 3, false), 0, STEPS * HOURS);
    assertEquals(leastUnserved(timeline, false), timeline.verdict().unservedKwh(), CLOSE);
  }

  @Property(tries = 100, seed = "3")
  void anyDispatchKeepsEveryLimit(@ForAll long seed) {
    Timeline timeline = TimelineTest.run(random(seed, 3, true), 0, STEPS * HOURS);
    assertTrue(timeline.verdict().unservedKwh() >= leastUnserved(timeline, true) - CLOSE);
    for (int step = 0; step < STEPS; step++) {
      assertTrue(
          timeline.generationKw(step) + timeline.storageKw(step) + timeline.unservedKw(step)
              >= timeline.loadKw(step) - CLOSE);
      for (int unit = 0; unit < 3; unit++) {
        Source battery = timeline.storage().get(unit);
        double kw = timeline.storageKw(unit, step);
        double after = timeline.stateOfCharge(unit, step + 1);
        double drawn = kw * HOURS * Math.pow(battery.getEfficiency(), kw > 0 ? -0.5 : 0.5);
        assertTrue(Math.abs(kw) <= battery.getCapacityKw() + CLOSE);
        assertTrue(after >= battery.getMinStateOfCharge() - 1e-9 && after <= 1 + 1e-9);
        assertEquals(
            drawn, (timeline.stateOfCharge(unit, step) - after) * battery.getEnergyKwh(), CLOSE);
      }
    }
  }
}

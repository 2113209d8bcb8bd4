package org.skerry.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.change.Edits;
import org.skerry.model.query.Grids;
import org.skerry.testing.Networks;

class LayoutTest {
  private static Grid feeder(long seed, int buses, int chords) {
    Random random = new Random(seed);
    Networks network = new Networks();
    for (int i = 0; i < buses; i++) {
      network.addBus(10);
      for (int sources = random.nextInt(20); sources < 3; sources++) {
        network.generator(i, 10);
      }
      if (i > 0) {
        network.line(i, random.nextBoolean() ? i - 1 : random.nextInt(i));
      }
    }
    for (int i = 0; i < chords; i++) {
      network.line(random.nextInt(buses), random.nextInt(buses));
    }
    return network.grid;
  }

  @Property(tries = 100, seed = "1")
  void aRadialFeederHasNoCrossingsAndNoOverlaps(@ForAll long seed) {
    Grid grid = feeder(seed, 60, 0);
    Layout.placeMissing(grid);
    assertApart(grid);
    assertNoCrossings(grid);
  }

  @Example
  void aSwitchStepsOffTheCornerOfALateral() {
    Networks network = Networks.row(10, 10, 10);
    network.addBus(10);
    Branch lateral = network.line(1, 3);
    Layout.placeMissing(network.grid);
    Branch onward = network.branch("1-2");
    onward.setSwitchable(true);
    lateral.setSwitchable(true);
    for (Branch one : List.of(onward, lateral)) {
      Spot seat = Routes.seat(one, Routes.of(one)).spot();
      Routes.of(one == onward ? lateral : onward)
          .forEach(corner -> assertTrue(corner.distanceTo(seat) >= 20, corner + " and " + seat));
    }
  }

  private static void assertNoCrossings(Grid grid) {
    for (Branch one : grid.getBranches()) {
      for (Branch other : grid.getBranches()) {
        boolean meet =
            !Collections.disjoint(
                List.of(one.getFrom(), one.getTo()), List.of(other.getFrom(), other.getTo()));
        assertTrue(
            meet || !touch(Routes.of(one), Routes.of(other)),
            one.getId() + " and " + other.getId());
      }
    }
  }

  @Example
  void aBushyFeederFitsAScreenWithNoCrossings() {
    Grid grid = feeder(1, 500, 0);
    Layout.placeMissing(grid);
    Box all = Box.of(grid.getBuses().stream().map(Spot::of).toList());
    assertTrue(all.width() > all.height() && all.width() < 4 * all.height(), all.toString());
    assertApart(grid);
    assertNoCrossings(grid);
  }

  @Property(tries = 10, seed = "2")
  void aMeshHasNoOverlapsAndSquareRoutes(@ForAll long seed) {
    Grid grid = feeder(seed, 30, 15);
    Layout.placeMissing(grid);
    assertApart(grid);
    for (Branch branch : grid.getBranches()) {
      List<Spot> path = Routes.of(branch);
      for (int i = 1; i < path.size(); i++) {
        assertTrue(
            path.get(i).x() == path.get(i - 1).x() || path.get(i).y() == path.get(i - 1).y());
      }
    }
  }

  @Example
  void aLongFeederIsOneStraightRow() {
    Grid grid = Networks.row(new double[20_000]).grid;
    Layout.placeMissing(grid);
    assertEquals(1, grid.getBuses().stream().map(Bus::getY).distinct().count());
  }

  @Example
  void placedBusesStay() {
    Networks network = Networks.row(1, 1, 1);
    network.bus(1).setX(0);
    network.bus(1).setY(100);
    Layout.placeMissing(network.grid);
    assertEquals(new Spot(0, 100), Spot.of(network.bus(1)));
    assertApart(network.grid);
  }

  @Example
  void parallelBranchesRunApart() {
    Networks network = Networks.row(1, 1);
    Branch second = network.line(1, 0);
    Layout.placeMissing(network.grid);
    assertFalse(touch(Routes.of(network.branch("0-1")), Routes.of(second)));
  }

  @Property(tries = 20, seed = "3")
  void aMapKeepsItsDirectionsAndPlacesTheRest(@ForAll long seed) {
    Grid grid = feeder(seed, 60, 3);
    Random random = new Random(seed);
    for (Bus bus : grid.getBuses().subList(0, 50)) {
      bus.setMapX(7.8 + random.nextInt(6) * 0.001);
      bus.setMapY(48.4 + random.nextInt(6) * 0.001);
    }
    Bus northEast = grid.getBuses().get(0);
    northEast.setMapX(7.9);
    northEast.setMapY(48.5);
    // A place that the file does not know.
    grid.getBuses().get(49).setMapX(0);
    grid.getBuses().get(49).setMapY(0);
    Layout.placeMissing(grid);
    assertApart(grid);
    for (Bus bus : grid.getBuses().subList(1, 49)) {
      assertTrue(bus.getX() < northEast.getX() && bus.getY() > northEast.getY());
    }
    assertTrue(Box.of(grid.getBuses().stream().map(Spot::of).toList()).width() < 20_000);
  }

  @Example
  void aLargeMeshKeepsNeighboursClose() {
    Networks network = new Networks();
    for (int i = 0; i < 900; i++) {
      network.addBus(10);
      if (i % 30 > 0) {
        network.line(i - 1, i);
      }
      if (i >= 30) {
        network.line(i - 30, i);
      }
    }
    Layout.placeMissing(network.grid);
    assertApart(network.grid);
    double longest =
        network.grid.getBranches().stream()
            .mapToDouble(branch -> Spot.of(branch.getFrom()).distanceTo(Spot.of(branch.getTo())))
            .max()
            .orElseThrow();
    assertTrue(
        longest < Spot.of(network.bus(0)).distanceTo(Spot.of(network.bus(899))) / 12,
        "longest " + longest);
  }

  @Property(tries = 30, seed = "4")
  void layingOutASelectionMovesNothingElseAndCoversNothing(@ForAll long seed) {
    Grid grid = feeder(seed, 30, 0);
    Layout.placeMissing(grid);
    List<Bus> rest = grid.getBuses().subList(0, 20);
    List<Spot> before = rest.stream().map(Spot::of).toList();
    Layout.inPlace(grid, grid.getBuses().subList(20, 30)).apply(new Edits());
    assertEquals(before, rest.stream().map(Spot::of).toList());
    assertApart(grid);
  }

  private static void assertApart(Grid grid) {
    for (Bus one : grid.getBuses()) {
      assertTrue(Grids.isPlaced(one));
      for (Bus other : grid.getBuses()) {
        boolean beside =
            2 * Math.abs(one.getX() - other.getX()) >= Spacing.width(one) + Spacing.width(other);
        assertTrue(
            one == other || beside || Math.abs(one.getY() - other.getY()) >= Spacing.ROW - 1);
      }
    }
  }

  private static boolean touch(List<Spot> one, List<Spot> other) {
    for (int i = 1; i < one.size(); i++) {
      for (int j = 1; j < other.size(); j++) {
        if (stretch(one, i).intersectsLine(stretch(other, j))) {
          return true;
        }
      }
    }
    return false;
  }

  private static java.awt.geom.Line2D stretch(List<Spot> path, int end) {
    return new java.awt.geom.Line2D.Double(
        path.get(end - 1).x(), path.get(end - 1).y(), path.get(end).x(), path.get(end).y());
  }
}

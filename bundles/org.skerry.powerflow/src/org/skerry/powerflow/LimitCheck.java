package org.skerry.powerflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.circuit.Nodes;
import org.skerry.model.query.VoltageLimits;
import org.skerry.model.query.Words;
import org.skerry.powerflow.circuit.Busbar;
import org.skerry.powerflow.circuit.Device;
import org.skerry.powerflow.circuit.Link;
import org.skerry.powerflow.circuit.LivePart;
import org.skerry.powerflow.circuit.State;
import org.skerry.powerflow.circuit.Tree;
import org.skerry.powerflow.control.ReactiveLimits;
import org.skerry.powerflow.control.Rules;
import org.skerry.powerflow.engine.CurrentInjection;

/** Compares a solved state with its limits. */
final class LimitCheck {
  static final Comparator<Violation> WORST_FIRST =
      Comparator.comparingDouble(violation -> -violation.excess());

  /** A value may be exactly at its limit, give or take the solver's rounding. */
  private static final double TOLERANCE = 1e-5;

  private final State state;
  private final LivePart part;
  private final Rules rules;
  private final List<Violation> found = new ArrayList<>();

  private LimitCheck(State state, Rules rules) {
    this.state = state;
    this.rules = rules;
    part = state.part;
  }

  static List<Violation> broken(State state, Rules rules) {
    LimitCheck check = new LimitCheck(state, rules);
    if (state.part.circuit.isByPhase()) {
      check.found.addAll(deadPhases(state.part));
      check.checkLoads();
      check.checkUnbalance();
    } else {
      check.checkBuses();
    }
    if (rules.rated()) {
      check.checkBranches();
    }
    check.checkSources();
    check.found.sort(WORST_FIRST);
    return check.found;
  }

  private void checkBuses() {
    for (int place = 0; place < part.tree.size(); place++) {
      Bus bus = part.tree.busbar(place).bus;
      if (!bus.isInternal()) {
        checkVoltage(bus, state.voltagePu(place), () -> "");
      }
    }
  }

  private void checkVoltage(Bus bus, double voltage, Supplier<String> where) {
    VoltageLimits band = rules.voltages().apply(bus);
    if (voltage < band.min() - TOLERANCE) {
      found.add(new Violation(Violation.Kind.UNDERVOLTAGE, bus, voltage, band.min(), where.get()));
    } else if (exceeds(voltage, band.max())) {
      found.add(new Violation(Violation.Kind.OVERVOLTAGE, bus, voltage, band.max(), where.get()));
    }
  }

  private void checkLoads() {
    for (int at = 0; at < part.devices.length; at++) {
      if (part.devices[at].equipment instanceof Load load
          && part.liveLegs(at) == part.devices[at].legs.count()) {
        checkLoad(at, load);
      }
    }
  }

  private void checkLoad(int device, Load load) {
    Device own = part.devices[device];
    int lowest = 0;
    int highest = 0;
    double[] voltages = new double[own.legs.count()];
    for (int leg = 0; leg < voltages.length; leg++) {

      voltages[leg] = state.legPu(device, leg);
      lowest = voltages[leg] < voltages[lowest] ? leg : lowest;
      highest = voltages[leg] > voltages[highest] ? leg : highest;
    }
    Bus bus = own.busbar.bus;
    VoltageLimits band = rules.voltages().apply(bus);
    int worst = band.min() - voltages[lowest] > voltages[highest] - band.max() ? lowest : highest;
    checkVoltage(bus, voltages[worst], () -> own.phaseName(worst) + " of " + Words.describe(load));
  }

  /** These need no solution. */
  static List<Violation> deadPhases(LivePart part) {
    List<Violation> dead = new ArrayList<>(0);
    for (int at = 0; at < part.devices.length; at++) {
      Device own = part.devices[at];
      for (int leg = 0; leg < own.legs.count(); leg++) {
        if (!part.isLive(at, leg) && own.equipment instanceof Load load) {
          String where = "phase " + Nodes.name(own.busbar.number(part.deadNode(at, leg)));
          dead.add(new Violation(Violation.Kind.DEAD_PHASE, load, 0, 0, where));
          break;
        }
      }
    }
    return dead;
  }

  private void checkUnbalance() {
    for (int place = 0; place < part.tree.size() && rules.maxUnbalance() > 0; place++) {
      Bus bus = part.tree.busbar(place).bus;
      if (!bus.isInternal() && exceeds(state.unbalance(place), rules.maxUnbalance())) {
        found.add(
            new Violation(
                Violation.Kind.UNBALANCE, bus, state.unbalance(place), rules.maxUnbalance()));
      }
    }
  }

  private void checkBranches() {
    for (int at = 0; at < part.spans.size(); at++) {
      Link link = part.spans.get(at).link();
      double rating = link.branch.getRatingKva();
      if (rating > 0 && exceeds(state.currentKva[at], rating)) {
        int row = state.busiestRow[at];
        String where =
            part.circuit.isByPhase()
                ? "phase "
                    + Nodes.name((link.isAtTo(row) ? link.to : link.from).number(link.node(row)))
                : "";
        found.add(
            new Violation(
                Violation.Kind.OVERLOAD, link.branch, state.currentKva[at], rating, where));
      }
    }
  }

  private void checkSources() {
    double givenKw = 0;
    double usableKw = 0;
    for (int at = 0; at < part.devices.length; at++) {
      if (part.roles[at] != LivePart.Role.DEMAND) {
        givenKw += state.output(at).kw();
        usableKw += (1 - rules.reserve()) * rules.capacityKw(state, at);
      }
    }
    for (int at = 0; at < part.devices.length; at++) {
      if (part.devices[at].isSource() && part.roles[at] != LivePart.Role.IDLE) {
        checkSource(at, givenKw);
      }
    }
    if (rules.reserve() > 0 && exceeds(givenKw, usableKw)) {
      found.add(
          new Violation(
              Violation.Kind.CAPACITY, part.devices[part.reference].equipment, givenKw, usableKw));
    }
  }

  private void checkSource(int device, double islandKw) {
    Device own = part.devices[device];
    Source source = own.source();
    Power output = state.output(device);
    double capacity = rules.capacityKw(state, device);
    boolean slack = part.roles[device] == LivePart.Role.SLACK;
    double othersKw = own.isGrid() ? 0 : islandKw - output.kw();
    if ((slack || own.isGrid()) && exceeds(othersKw + output.kw(), othersKw + capacity)) {
      found.add(
          new Violation(
              Violation.Kind.CAPACITY, source, othersKw + output.kw(), othersKw + capacity));
    } else if (slack && own.legs.count() > 1) {
      checkPhases(device, Violation.Kind.PHASE_CAPACITY, Power::kw, capacity);
    }
    if (rules.rated() && slack && own.legs.count() > 1) {
      checkPhases(device, Violation.Kind.SOURCE_RATING, Power::kva, own.ratingKva());
    } else if (rules.rated() && exceeds(output.kva(), own.ratingKva())) {
      found.add(new Violation(Violation.Kind.SOURCE_RATING, source, output.kva(), own.ratingKva()));
    }
    checkReactive(device);
  }

  private void checkReactive(int device) {
    Source source = part.devices[device].source();
    double kvar = state.output(device).kvar();
    double allowed = ReactiveLimits.clamp(source, kvar);
    if (part.circuit.isByPhase()
        && part.roles[device] == LivePart.Role.SLACK
        && Math.abs(kvar - allowed) > TOLERANCE * part.baseVa / 1000) {
      found.add(new Violation(Violation.Kind.REACTIVE_LIMIT, source, kvar, allowed));
    }
  }

  private void checkPhases(
      int device, Violation.Kind kind, ToDoubleFunction<Power> measure, double whole) {
    Device own = part.devices[device];
    List<Power> phases = state.outputsByPhase(device);
    Power busiest = Collections.max(phases, Comparator.comparingDouble(measure));
    if (exceeds(measure.applyAsDouble(busiest), whole * own.phaseShare())) {
      String where =
          "phase " + Nodes.name(own.busbar.number(own.legs.from[phases.indexOf(busiest)]));
      found.add(
          new Violation(
              kind,
              own.equipment,
              measure.applyAsDouble(busiest),
              whole * own.phaseShare(),
              where));
    }
  }

  private static boolean exceeds(double value, double limit) {
    return value > limit + TOLERANCE * Math.max(1, limit);
  }

  /** Names the bus where a linear estimate of the voltage drop is largest. */
  static Violation noSolution(State state) {
    Tree tree = state.part.tree;
    double[] watts = new double[tree.size()];
    double[] vars = new double[tree.size()];
    for (int at = 0; at < state.setWatts.length; at++) {
      watts[state.part.places[at]] += state.setWatts[at];
      vars[state.part.places[at]] += state.setVars[at];
    }
    for (int place = tree.size() - 1; place > 0; place--) {
      watts[tree.parent(place)] += watts[place];
      vars[tree.parent(place)] += vars[place];
    }
    double[] drops = new double[tree.size()];
    int weakest = 0;
    for (int place = 1; place < tree.size(); place++) {
      Branch feeder = tree.feeder(place).branch;
      drops[place] =
          drops[tree.parent(place)]
              + (feeder.getResistanceOhm() * watts[place] + feeder.getReactanceOhm() * vars[place])
                  / Math.pow(feeder.getTo().getNominalKv(), 2);
      weakest = drops[place] > drops[weakest] ? place : weakest;
    }
    return new Violation(Violation.Kind.NO_SOLUTION, tree.busbar(weakest).bus, 0, 0);
  }

  /** The cause of wild voltages or of no solution, if it is that nothing holds a load's neutral. */
  static Optional<Violation> ungrounded(
      State state, List<Violation> found, CurrentInjection engine) {
    LivePart part = state.part;
    Optional<Violation> symptom =
        found.stream()
            .filter(each -> each.isOfVoltage() || each.kind() == Violation.Kind.NO_SOLUTION)
            .findFirst();
    if (symptom.isEmpty() || !part.circuit.isByPhase()) {
      return Optional.empty();
    }
    return IntStream.range(0, part.devices.length)
        .filter(
            at ->
                part.devices[at].equipment instanceof Load
                    && part.devices[at].legs.to[0] == Busbar.GROUND
                    && part.isLive(at, 0))
        .filter(
            at ->
                !symptom.get().isOfVoltage()
                    || part.devices[at].busbar.bus == symptom.get().asset())
        .boxed()
        .max(Comparator.comparingDouble(at -> state.setWatts[at]))
        .filter(at -> !engine.isGrounded(at))
        .map(at -> new Violation(Violation.Kind.UNGROUNDED, part.devices[at].equipment, 0, 0));
  }
}

package org.skerry.powerflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.model.Asset;
import org.skerry.model.Winding;
import org.skerry.powerflow.circuit.Device;
import org.skerry.powerflow.circuit.Link;
import org.skerry.powerflow.circuit.LivePart;
import org.skerry.powerflow.circuit.State;
import org.skerry.powerflow.control.CapacitorSwitch;
import org.skerry.powerflow.control.Control;
import org.skerry.powerflow.control.Dispatch;
import org.skerry.powerflow.control.ReactiveLimits;
import org.skerry.powerflow.control.Rules;
import org.skerry.powerflow.control.TapChanger;
import org.skerry.powerflow.engine.CurrentInjection;
import org.skerry.powerflow.engine.Engine;
import org.skerry.powerflow.engine.EngineFailure;
import org.skerry.powerflow.engine.OpenLoadFlow;

/** One load flow: an engine solves the live part, and the controls act, until they come to rest. */
final class Calculation {
  private static final int MOST_ROUNDS = 250;

  /** Beyond so many sources that hold a voltage, Newton-Raphson is the better method. */
  private static final int FEW_HOLDERS = 12;

  /** Where regulators and controlled capacitors stand when it starts. */
  record Positions(Map<Link, Double> taps, Map<Device, Double> kvar) {
    static final Positions AS_GIVEN = new Positions(Map.of(), Map.of());
  }

  final State state;
  final Rules rules;
  final List<TapChanger> regulators;
  final List<CapacitorSwitch> capacitors;
  final Map<Link, Double> locks = new LinkedHashMap<>();

  /** Worst first. */
  List<Violation> violations = List.of();

  boolean solved;

  /** Why it was not calculated; empty if it was. */
  String failure = "";

  Calculation(LivePart part, Moment moment, Rules rules, Positions start) {
    state = new State(part, moment);
    this.rules = rules;
    regulators = TapChanger.of(state);
    capacitors = CapacitorSwitch.of(state);
    for (TapChanger regulator : regulators) {
      state.setTap(
          regulator.span(),
          start.taps().getOrDefault(regulator.link(), state.tap(regulator.span())));
    }
    for (CapacitorSwitch capacitor : capacitors) {
      int device = capacitor.device();
      state.switchCapacitor(
          device, start.kvar().getOrDefault(part.devices[device], -state.setVars[device] / 1000));
    }
  }

  /** Locks those that are given a tap at that, and any other that is fed backwards at neutral. */
  Calculation locking(Map<Link, Double> taps) {
    for (TapChanger regulator : regulators) {
      Winding winding = regulator.link().tapWinding();
      if (regulator.isFedBackwards() || taps.containsKey(regulator.link())) {
        double tap =
            taps.getOrDefault(
                regulator.link(), Math.max(winding.getMinTap(), Math.min(winding.getMaxTap(), 1)));
        locks.put(regulator.link(), tap);
        state.setTap(regulator.span(), tap);
      }
    }
    return this;
  }

  /**
   * @param sharing whether the sources share the load, or keep their set points
   * @param quick whether a balanced part may be solved by current injection, which agrees with Open
   *     Load Flow where it converges and costs a small share of it; and whether one with a dead
   *     phase need not be solved at all
   */
  Calculation run(boolean sharing, boolean quick) {
    violations =
        quick && state.part.circuit.isByPhase() ? LimitCheck.deadPhases(state.part) : List.of();
    if (!violations.isEmpty()) {
      return this;
    }
    List<Control> controls = new ArrayList<>(capacitors);
    regulators.stream().filter(each -> !locks.containsKey(each.link())).forEach(controls::add);
    if (sharing) {
      controls.add(new Dispatch(state, rules));
    }
    try (Engine engine =
        state.part.circuit.isByPhase() || quick && suitsInjection()
            ? new CurrentInjection(state)
            : new OpenLoadFlow(state)) {
      if (engine instanceof CurrentInjection injection
          && state.part.count(LivePart.Role.HOLDER) > 0) {
        controls.add(new ReactiveLimits(state, injection, sharing && rules.rated()));
      }
      Optional<Asset> restless = settle(engine, controls);
      List<Violation> found =
          solved
              ? LimitCheck.broken(state, rules)
              : new ArrayList<>(List.of(LimitCheck.noSolution(state)));
      restless.ifPresent(actor -> found.add(0, new Violation(Violation.Kind.HUNTING, actor, 0, 0)));
      if (!quick && engine instanceof CurrentInjection injection) {
        LimitCheck.ungrounded(state, found, injection).ifPresent(cause -> found.add(0, cause));
      }
      violations = found;
    } catch (EngineFailure e) {
      failure = String.valueOf(e.getMessage());
    }
    return this;
  }

  private boolean suitsInjection() {
    LivePart part = state.part;
    boolean loopsShift =
        !part.chords.isEmpty()
            && part.spans.stream().anyMatch(span -> span.link().branch.getPhaseShiftDegrees() != 0);
    return !loopsShift
        && part.count(LivePart.Role.SLACK) == 1
        && part.count(LivePart.Role.HOLDER) <= FEW_HOLDERS;
  }

  /** Returns what still wants to act when patience has run out. */
  private Optional<Asset> settle(Engine engine, List<Control> controls) {
    List<Control.Action> wanted = new ArrayList<>();
    for (int round = 0; ; round++) {
      state.part.circuit.stopIfCancelled();
      solved = engine.solve();
      if (!solved) {
        return Optional.empty();
      }
      engine.measure();
      wanted.clear();
      controls.forEach(control -> control.sample(wanted));
      if (wanted.isEmpty()) {
        return Optional.empty();
      }
      Control.Action first =
          Collections.min(wanted, Comparator.comparingDouble(Control.Action::delaySeconds));
      if (round == MOST_ROUNDS) {
        return Optional.of(first.actor());
      }
      wanted.stream()
          .filter(action -> action.delaySeconds() == first.delaySeconds())
          .forEach(action -> action.change().run());
    }
  }

  boolean holds() {
    return violations.isEmpty();
  }

  /** Adds where its regulators and capacitors have come to rest. */
  void recordIn(Positions positions) {
    regulators.forEach(each -> positions.taps().put(each.link(), state.tap(each.span())));
    capacitors.forEach(
        each ->
            positions
                .kvar()
                .put(state.part.devices[each.device()], -state.setVars[each.device()] / 1000));
  }
}

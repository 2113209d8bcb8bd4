package org.skerry.powerflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.FlowResult;
import org.skerry.model.GridFactory;
import org.skerry.model.Output;
import org.skerry.model.Shunt;
import org.skerry.model.Source;

/**
 * The load flow of one connected, live part of a network. The maps are empty unless it is solved.
 *
 * @param reason why it is not solved, as a sentence
 * @param outputs what each source delivers, and each load below zero that shares with them
 * @param capacitorsOff those that must be switched off for this result
 * @param violations worst first
 */
public record IslandFlow(
    Status status,
    String reason,
    Source reference,
    Moment moment,
    Map<Bus, BusState> buses,
    Map<Branch, BranchState> branches,
    Map<Equipment, Power> outputs,
    List<Shunt> capacitorsOff,
    List<Violation> violations) {

  /** A skipped load flow says nothing about the island; a diverged one speaks against it. */
  public enum Status {
    SOLVED,
    DIVERGED,
    SKIPPED
  }

  static IslandFlow skipped(Circuit circuit, String why) {
    return new IslandFlow(
        Status.SKIPPED,
        "The load flow was skipped: " + why + ".",
        circuit.reference,
        circuit.moment,
        Map.of(),
        Map.of(),
        Map.of(),
        List.of(),
        List.of());
  }

  static IslandFlow diverged(Circuit circuit, Bus weakest) {
    Violation violation = new Violation(Violation.Kind.NO_SOLUTION, weakest, 0, 0);
    return new IslandFlow(
        Status.DIVERGED,
        violation.describe(),
        circuit.reference,
        circuit.moment,
        Map.of(),
        Map.of(),
        Map.of(),
        List.of(),
        List.of(violation));
  }

  IslandFlow without(List<Shunt> capacitors) {
    return new IslandFlow(
        status, reason, reference, moment, buses, branches, outputs, capacitors, violations);
  }

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /** No limit is known to be broken, which is also so when it was skipped. */
  public boolean holds() {
    return violations.isEmpty();
  }

  public double lossesKw() {
    return branches.values().stream().mapToDouble(BranchState::lossesKw).sum();
  }

  /** 0 unless solved. */
  public double minVoltagePu() {
    return buses.values().stream().mapToDouble(BusState::voltagePu).min().orElse(0);
  }

  /** 0 unless solved. */
  public double maxVoltagePu() {
    return buses.values().stream().mapToDouble(BusState::voltagePu).max().orElse(0);
  }

  public double maxLoading() {
    return branches.values().stream().mapToDouble(BranchState::loading).max().orElse(0);
  }

  /** What a plan keeps of it. */
  public FlowResult toResult() {
    FlowResult result = GridFactory.eINSTANCE.createFlowResult();
    result.setConverged(isSolved());
    result.setLossesKw(Precision.kw(lossesKw()));
    result.setMinVoltagePu(Precision.share(minVoltagePu()));
    result.setMaxVoltagePu(Precision.share(maxVoltagePu()));
    result.setMaxLoading(Precision.share(maxLoading()));
    result.getViolations().addAll(violations.stream().map(Violation::asset).distinct().toList());
    Map<Equipment, Power> all = new LinkedHashMap<>(outputs);
    capacitorsOff.forEach(capacitor -> all.put(capacitor, Power.NONE));
    all.forEach(
        (producer, power) -> {
          Output output = GridFactory.eINSTANCE.createOutput();
          output.setEquipment(producer);
          output.setKw(Precision.kw(power.kw()));
          output.setKvar(Precision.kw(power.kvar()));
          result.getOutputs().add(output);
        });
    return result;
  }
}

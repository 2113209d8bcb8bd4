package org.skerry.powerflow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.model.Equipment;

/** Solves one circuit, and again with a new dispatch until the losses are shared too. */
final class Calculation {
  private static final int MOST_ROUNDS = 12;

  /** As a share of the circuit's load. */
  private static final double SETTLED = 2e-6;

  private final Circuit circuit;

  Calculation(Circuit circuit) {
    this.circuit = circuit;
  }

  IslandFlow atSetPoints() {
    Map<Equipment, Power> outputs = new LinkedHashMap<>();
    circuit.producers.forEach(source -> outputs.put(source, circuit.moment.power(source)));
    return solve(outputs, state -> state.outputs);
  }

  IslandFlow sharingTheLoad() {
    Dispatch dispatch = new Dispatch(circuit);
    return solve(
        dispatch.first(), circuit.producers.size() > 1 ? dispatch::after : state -> state.outputs);
  }

  private IslandFlow solve(
      Map<Equipment, Power> first, Function<State, Map<Equipment, Power>> next) {
    try (Newton newton = new Newton(circuit)) {
      Map<Equipment, Power> outputs = first;
      for (int round = 1; ; round++) {
        Power[] delivered = byNode(outputs);
        Optional<Voltages> voltages = newton.solve(delivered);
        if (voltages.isEmpty()) {
          return IslandFlow.diverged(circuit, circuit.weakestBus(delivered));
        }
        State state = new State(circuit, voltages.get(), outputs);
        outputs = next.apply(state);
        if (round == MOST_ROUNDS || changeKva(state, outputs) < SETTLED * circuit.baseKva) {
          return new IslandFlow(
              IslandFlow.Status.SOLVED,
              "",
              circuit.reference,
              circuit.moment,
              state.buses(),
              state.branches,
              state.outputs,
              List.of(),
              Limits.broken(circuit, state));
        }
      }
    }
  }

  private Power[] byNode(Map<Equipment, Power> outputs) {
    Power[] delivered = new Power[circuit.size()];
    Arrays.fill(delivered, Power.NONE);
    outputs.forEach(
        (producer, power) ->
            delivered[circuit.node(producer)] = delivered[circuit.node(producer)].plus(power));
    return delivered;
  }

  /** Leaves out what the solver decides, whatever is scheduled. */
  private double changeKva(State state, Map<Equipment, Power> outputs) {
    double sum = 0;
    for (Map.Entry<Equipment, Power> entry : outputs.entrySet()) {
      Power change = entry.getValue().minus(state.output(entry.getKey()));
      if (!circuit.isSlack(entry.getKey())) {
        sum += circuit.isHolder(entry.getKey()) ? Math.abs(change.kw()) : change.kva();
      }
    }
    return sum;
  }
}

package org.skerry.powerflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.skerry.model.Shunt;

/** A bank that is sized for a whole feeder can swamp the small part of it that an island is. */
final class Capacitors {
  private Capacitors() {}

  /**
   * Those without which the reactive load is nearer to zero, the largest banks first. The
   * capacitors of a bus go together, since they are mostly the phases of one bank.
   */
  static List<Shunt> surplus(Circuit circuit) {
    double kvar =
        circuit.demands.stream().mapToDouble(demand -> demand.at(1).kvar()).sum()
            - circuit.baseKva
                * circuit.links.values().stream()
                    .mapToDouble(link -> link.shunt().getImaginary())
                    .sum();
    List<Shunt> surplus = new ArrayList<>();
    for (List<Shunt> bank : banks(circuit)) {
      if (Math.abs(kvar - drawnKvar(bank)) < Math.abs(kvar)) {
        kvar -= drawnKvar(bank);
        surplus.addAll(bank);
      }
    }
    return surplus;
  }

  static List<Shunt> all(Circuit circuit) {
    return banks(circuit).stream().flatMap(List::stream).toList();
  }

  private static List<List<Shunt>> banks(Circuit circuit) {
    return circuit.tree.buses().stream()
        .map(
            bus ->
                bus.getShunts().stream()
                    .filter(shunt -> shunt.getKvar() < 0 && circuit.switching.present().test(shunt))
                    .toList())
        .filter(bank -> !bank.isEmpty())
        .sorted(Comparator.comparingDouble(Capacitors::drawnKvar))
        .toList();
  }

  private static double drawnKvar(List<Shunt> bank) {
    return bank.stream().mapToDouble(Shunt::getKvar).sum();
  }
}

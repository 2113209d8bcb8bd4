package org.skerry.editor.commands;

import static org.skerry.model.GridPackage.Literals.BUS__BAR_LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.gef.commands.Command;
import org.skerry.layout.Routes;
import org.skerry.layout.Spot;
import org.skerry.model.Branch;
import org.skerry.model.Bus;

/** Lining up and sizing several buses. The last one selected sets the measure. */
public final class Arrangement {
  private Arrangement() {}

  /** Gives them all the last one's x, y or bar length. */
  public static Command match(String label, List<Bus> buses, EAttribute measure) {
    Object wanted = buses.get(buses.size() - 1).eGet(measure);
    return new EditCommand(label, edits -> buses.forEach(bus -> edits.set(bus, measure, wanted)));
  }

  /** Spaces them evenly in x or y between the outermost two. */
  public static Command distribute(List<Bus> buses, EAttribute axis) {
    ToIntFunction<Bus> position = bus -> (Integer) bus.eGet(axis);
    List<Bus> sorted = buses.stream().sorted(Comparator.comparingInt(position)).toList();
    int first = position.applyAsInt(sorted.get(0));
    long span = position.applyAsInt(sorted.get(sorted.size() - 1)) - first;
    return new EditCommand(
        "Space Evenly",
        edits -> {
          for (int i = 1; i < sorted.size() - 1; i++) {
            edits.set(sorted.get(i), axis, first + (int) (span * i / (sorted.size() - 1)));
          }
        });
  }

  public static Command resize(List<Bus> buses, int extraLength) {
    return new EditCommand(
        "Resize", edits -> buses.forEach(bus -> edits.set(bus, BUS__BAR_LENGTH, extraLength)));
  }

  public static Command bend(List<Branch> branches, List<Spot> bends) {
    return new EditCommand(
        bends.isEmpty() ? "Straighten" : "Bend",
        edits -> branches.forEach(branch -> Routes.setBends(branch, bends, edits)));
  }
}

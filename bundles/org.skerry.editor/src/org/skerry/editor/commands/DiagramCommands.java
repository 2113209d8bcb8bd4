package org.skerry.editor.commands;

import static org.skerry.model.GridPackage.Literals.BEND_POINT__X;
import static org.skerry.model.GridPackage.Literals.BEND_POINT__Y;
import static org.skerry.model.GridPackage.Literals.BRANCH__FROM;
import static org.skerry.model.GridPackage.Literals.BRANCH__NORMALLY_OPEN;
import static org.skerry.model.GridPackage.Literals.BRANCH__SWITCHABLE;
import static org.skerry.model.GridPackage.Literals.BRANCH__TO;
import static org.skerry.model.GridPackage.Literals.BUS__X;
import static org.skerry.model.GridPackage.Literals.BUS__Y;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.layout.Bends;
import org.skerry.layout.Detours;
import org.skerry.layout.Routes;
import org.skerry.layout.Spot;
import org.skerry.model.Asset;
import org.skerry.model.BendPoint;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.GridPackage;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.change.Deletion;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Parts;
import org.skerry.model.edit.BranchTypes;
import org.skerry.model.edit.PhaseEdits;
import org.skerry.model.edit.Splitting;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** Adding, connecting and moving. */
public final class DiagramCommands {
  private DiagramCommands() {}

  /** Equipment put on empty canvas gets a bus of its own. */
  public static Command addAt(Grid grid, Asset asset, Spot spot) {
    return new EditCommand(
        "Add " + Words.capitalised(Words.kind(asset)),
        edits -> {
          Bus bus = asset instanceof Bus own ? own : Parts.bus("");
          addBus(grid, bus, spot, edits);
          if (asset instanceof Equipment equipment) {
            attachNew(bus, equipment, edits);
          }
        });
  }

  /** Adds a bus at the end of a feeder, or the first bus of a new one. */
  public static Command extend(
      Grid grid, @Nullable Bus last, Bus bus, Spot spot, boolean withLoad) {
    return new EditCommand(
        "Draw Feeder",
        edits -> {
          addBus(grid, bus, spot, edits);
          if (last != null) {
            bus.setNominalKv(last.getNominalKv());
            addBranch(last, bus, (Branch) new Template(BranchKind.LINE).getNewObject(), edits);
          }
          if (withLoad) {
            attachNew(bus, (Load) new Template(GridPackage.Literals.LOAD).getNewObject(), edits);
          }
        });
  }

  private static void addBus(Grid grid, Bus bus, Spot spot, Edits edits) {
    bus.setId(Ids.numbered(grid, ""));
    bus.setX(spot.x());
    bus.setY(spot.y());
    if (!grid.getBuses().isEmpty()) {
      bus.setNominalKv(grid.getBuses().get(grid.getBuses().size() - 1).getNominalKv());
    }
    edits.add(grid.getBuses(), bus);
  }

  public static Command attach(Bus bus, Equipment equipment) {
    return new EditCommand(
        "Add " + Words.capitalised(Words.kind(equipment)),
        edits -> attachNew(bus, equipment, edits));
  }

  private static void attachNew(Bus bus, Equipment equipment, Edits edits) {
    String prefix = Words.kind(equipment).replace(" source", "").replace("generator", "gen");
    equipment.setId(new Ids((Grid) bus.eContainer()).claim(prefix + "-" + bus.getId()));
    if (equipment instanceof Source) {
      // Its island takes this name; with none, the planner would make up a second.
      equipment.setName(equipment.getId());
    }
    edits.add(Parts.listFor(bus, equipment), equipment);
  }

  public static Command moveTo(Bus bus, List<Equipment> moved) {
    return new EditCommand(
        "Move to Bus",
        edits -> {
          for (Equipment equipment : moved) {
            double formerKv = Grids.busOf(equipment).getNominalKv();
            edits.removeIf(
                Parts.listFor(Grids.busOf(equipment), equipment), item -> item == equipment);
            edits.add(Parts.listFor(bus, equipment), equipment);
            PhaseEdits.refit(equipment, formerKv, edits);
          }
        });
  }

  /** A switch between buses that are joined already goes on what joins them. */
  public static Command connect(Bus from, Bus to, Branch branch) {
    List<Branch> joining =
        Grids.branches(from).stream().filter(other -> Grids.otherEnd(other, from) == to).toList();
    if (branch.getKind() == BranchKind.SWITCH && !joining.isEmpty()) {
      return addSwitch(joining);
    }
    return new EditCommand(
        "Add " + Words.capitalised(Words.kind(branch)),
        edits -> addBranch(from, to, branch, edits));
  }

  public static Command addSwitch(List<Branch> branches) {
    return new EditCommand(
        "Add Switch",
        edits ->
            branches.stream()
                .filter(branch -> !Grids.hasSwitch(branch))
                .forEach(branch -> edits.set(branch, BRANCH__SWITCHABLE, true)));
  }

  /** Cuts the line at the spot, for a bus or for equipment on a bus of its own. */
  public static Command insert(Branch line, Asset asset, Spot spot) {
    return new EditCommand(
        "Split Line",
        edits -> {
          List<Spot> path = Routes.of(line);
          int stretch = Bends.stretchAt(path, spot);
          Spot place = spot.onto(path.get(stretch), path.get(stretch + 1));
          List<Spot> before = new ArrayList<>(path.subList(0, stretch + 1));
          before.add(place);
          List<Spot> after = new ArrayList<>(path.subList(stretch + 1, path.size()));
          after.add(0, place);
          Bus bus = asset instanceof Bus own ? own : Parts.bus("");
          addBus((Grid) line.eContainer(), bus, place, edits);
          double share = Math.round(100 * length(before) / Math.max(1, length(path))) / 100.0;
          Branch rest = Splitting.split(line, bus, Math.max(0.01, Math.min(0.99, share)), edits);
          if (!line.getBendPoints().isEmpty()) {
            Routes.setBends(line, Bends.needed(before, 0), edits);
            Routes.setBends(rest, Bends.needed(after, 0), edits);
          }
          if (asset instanceof Equipment equipment) {
            attachNew(bus, equipment, edits);
          }
        });
  }

  private static double length(List<Spot> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(at -> path.get(at - 1).distanceTo(path.get(at)))
        .sum();
  }

  /** It is drawn in the style of the branches already at its start. */
  private static void addBranch(Bus from, Bus to, Branch branch, Edits edits) {
    Grid grid = (Grid) from.eContainer();
    branch.setId(new Ids(grid).claim(from.getId() + "-" + to.getId()));
    branch.setStraight(Grids.branches(from).stream().anyMatch(Branch::isStraight));
    edits.add(grid.getBranches(), branch);
    edits.set(branch, BRANCH__FROM, from);
    edits.set(branch, BRANCH__TO, to);
    BranchTypes.equip(branch, edits);
    new Detours(grid).clear(branch, edits);
  }

  /** Changes the normal state: to open if any is closed, and otherwise to closed. */
  public static Command toggle(List<Branch> branches) {
    boolean open = branches.stream().anyMatch(branch -> !branch.isNormallyOpen());
    return new EditCommand(
        open ? "Make Normally Open" : "Make Normally Closed",
        edits -> {
          for (Branch branch : branches) {
            // Being open was the only sign that it has a switch.
            if (!open && branch.getKind() != BranchKind.SWITCH) {
              edits.set(branch, BRANCH__SWITCHABLE, true);
            }
            edits.set(branch, BRANCH__NORMALLY_OPEN, open);
          }
        });
  }

  public static Command delete(Grid grid, List<Asset> assets) {
    return new EditCommand("Delete", edits -> Deletion.delete(grid, assets, edits));
  }

  public static Command reconnect(Branch branch, EReference end, Bus bus) {
    return new EditCommand(
        "Reconnect",
        edits -> {
          edits.set(branch, end, bus);
          edits.removeIf(branch.getBendPoints(), bend -> true);
          BranchTypes.update(branch, edits);
          new Detours((Grid) branch.eContainer()).clear(branch, edits);
        });
  }

  /** Bend points go along when both ends of their branch move. */
  public static Command move(List<Bus> buses, int right, int down) {
    return new EditCommand(
        "Move",
        edits -> {
          Set<Bus> moved = new HashSet<>(buses);
          for (Bus bus : buses) {
            edits.set(bus, BUS__X, bus.getX() + right);
            edits.set(bus, BUS__Y, bus.getY() + down);
            for (Branch branch : bus.getOutgoing()) {
              for (BendPoint bend :
                  moved.contains(branch.getTo()) ? branch.getBendPoints() : List.<BendPoint>of()) {
                edits.set(bend, BEND_POINT__X, bend.getX() + right);
                edits.set(bend, BEND_POINT__Y, bend.getY() + down);
              }
            }
          }
        });
  }
}

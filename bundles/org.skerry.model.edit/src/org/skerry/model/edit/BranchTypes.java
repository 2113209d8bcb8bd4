package org.skerry.model.edit;

import static org.skerry.model.GridPackage.Literals.BRANCH__CONDUCTANCE_MICRO_S;
import static org.skerry.model.GridPackage.Literals.BRANCH__LENGTH_KM;
import static org.skerry.model.GridPackage.Literals.BRANCH__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.BRANCH__REACTANCE_OHM;
import static org.skerry.model.GridPackage.Literals.BRANCH__RESISTANCE_OHM;
import static org.skerry.model.GridPackage.Literals.BRANCH__SUSCEPTANCE_MICRO_S;
import static org.skerry.model.GridPackage.Literals.BRANCH__TYPE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.BranchType;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.LineType;
import org.skerry.model.TransformerType;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Parts;
import org.skerry.model.check.PhaseRule;
import org.skerry.model.circuit.Complex;
import org.skerry.model.circuit.Equivalent;
import org.skerry.model.circuit.Nameplate;
import org.skerry.model.circuit.Phases;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** Keeps the impedance and the rating of a branch in step with its type or its phase data. */
public final class BranchTypes {
  /** A value typed into one of these takes the place of the type. */
  static final List<EAttribute> FIELDS =
      List.of(
          BRANCH__RESISTANCE_OHM,
          BRANCH__REACTANCE_OHM,
          BRANCH__CONDUCTANCE_MICRO_S,
          BRANCH__SUSCEPTANCE_MICRO_S,
          BRANCH__RATING_KVA);

  private static final MathContext SIGNIFICANT = new MathContext(6);

  private BranchTypes() {}

  /** The network's own, then those of the catalogue that it lacks. */
  static List<BranchType> offered(Branch branch) {
    Grid grid = (Grid) branch.eContainer();
    Map<String, BranchType> byName = new LinkedHashMap<>();
    Stream.concat(Grids.types(grid).stream(), Catalogue.types(grid).stream())
        .filter(type -> suits(type, branch))
        .forEach(type -> byName.putIfAbsent(Words.label(type), type));
    return List.copyOf(byName.values());
  }

  static boolean suits(BranchType type, Branch branch) {
    return branch.getKind()
        == (type instanceof LineType ? BranchKind.LINE : BranchKind.TRANSFORMER);
  }

  /** The grid's type of that name, which this one becomes if there is none. */
  public static BranchType adopt(Grid grid, BranchType type, Edits edits) {
    for (BranchType known : Grids.types(grid)) {
      if (known.eClass() == type.eClass() && Words.label(known).equals(Words.label(type))) {
        return known;
      }
    }
    type.setName(Words.label(type));
    type.setId(Ids.numbered(grid, "type-"));
    if (type instanceof LineType line) {
      edits.add(grid.getLineTypes(), line);
    } else {
      edits.add(grid.getTransformerTypes(), (TransformerType) type);
    }
    return type;
  }

  public static List<Branch> users(Grid grid, BranchType type) {
    return grid.getBranches().stream().filter(branch -> branch.getType() == type).toList();
  }

  /** Its branches keep their values. */
  public static void delete(Grid grid, BranchType type, Edits edits) {
    users(grid, type).forEach(branch -> edits.set(branch, BRANCH__TYPE, null));
    edits.removeIf(grid.getLineTypes(), each -> each == type);
    edits.removeIf(grid.getTransformerTypes(), each -> each == type);
  }

  /** A line with no length gets a usual one, since it would have no impedance. */
  static void assign(Branch branch, BranchType type, Edits edits) {
    if (branch.getConductors() != null) {
      PhaseEdits.clearMatrices(branch.getConductors(), edits);
    }
    if (type instanceof LineType && branch.getLengthKm() == 0) {
      edits.set(branch, BRANCH__LENGTH_KM, Catalogue.usualLengthKm(branch.getTo().getNominalKv()));
    }
    edits.set(branch, BRANCH__TYPE, adopt((Grid) branch.eContainer(), type, edits));
  }

  /**
   * Gives a branch that was just drawn the phases of its buses, and its neighbour's or a usual
   * type.
   */
  public static void equip(Branch branch, Edits edits) {
    PhaseEdits.takePhasesOfBuses(branch, edits);
    Optional<BranchType> beside =
        Stream.of(branch.getFrom(), branch.getTo())
            .flatMap(bus -> Grids.branches(bus).stream())
            .filter(other -> other.getType() instanceof LineType && suits(other.getType(), branch))
            .map(Branch::getType)
            .findFirst();
    beside
        .or(
            () ->
                offered(branch).stream()
                    .filter(type -> type.getName().equals(Catalogue.usualFor(branch)))
                    .findFirst())
        .ifPresent(type -> assign(branch, type, edits));
    update(branch, edits);
  }

  /** After a change of the branch, of its type, or of the voltage at either end. */
  public static void update(Branch branch, Edits edits) {
    if (Equivalent.isDerived(branch)
        || branch.getType() != null && !suits(branch.getType(), branch)) {
      edits.set(branch, BRANCH__TYPE, null);
    }
    if (PhaseRule.objection(branch).isPresent()) {
      return;
    }
    Equivalent.update(branch, edits);
    if (branch.getType() != null) {
      double[] values =
          branch.getType() instanceof LineType line
              ? ofLine(branch, line)
              : ofTransformer(branch, (TransformerType) branch.getType());
      for (int at = 0; at < values.length; at++) {
        edits.set(branch, FIELDS.get(at), tidy(values[at]));
      }
    }
  }

  private static double[] ofLine(Branch branch, LineType type) {
    double km = branch.getLengthKm();
    double radiansASecond = 2 * Math.PI * ((Grid) branch.eContainer()).getFrequencyHz();
    return new double[] {
      type.getResistanceOhmPerKm() * km,
      type.getReactanceOhmPerKm() * km,
      0,
      radiansASecond * type.getCapacitanceNanoFPerKm() * km / 1000,
      Phases.count(branch) * branch.getTo().getNominalKv() / Math.sqrt(3) * type.getRatedAmps()
    };
  }

  private static double[] ofTransformer(Branch branch, TransformerType type) {
    Branch sample = GridFactory.eINSTANCE.createBranch();
    sample.setFrom(Parts.bus(""));
    sample.setTo(Parts.bus(""));
    new Nameplate(
            type.getKva(),
            branch.getFrom().getNominalKv(),
            branch.getTo().getNominalKv(),
            Complex.ofSize(type.getImpedancePercent(), type.getResistancePercent()).times(0.01),
            Nameplate.magnetising(
                type.getNoLoadLossKw(), type.getNoLoadCurrentPercent(), type.getKva()))
        .applyTo(sample);
    return FIELDS.stream().mapToDouble(field -> (Double) sample.eGet(field)).toArray();
  }

  /** Without the digits that arithmetic adds and no data sheet has. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(SIGNIFICANT).doubleValue()
        : value;
  }
}

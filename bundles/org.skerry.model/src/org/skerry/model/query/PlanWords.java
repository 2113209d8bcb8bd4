package org.skerry.model.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.skerry.model.FlowCheck;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.Repair;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.SwitchingAction;
import org.skerry.model.SwitchingStep;

/** A plan in the words that both the workbench and the command line use. */
public final class PlanWords {
  private PlanWords() {}

  public static String served(Plan plan) {
    return "Serves "
        + Words.powerOf(plan.getServedKw(), plan.getDemandKw())
        + " ("
        + Words.percent(plan.getServedKw(), plan.getDemandKw())
        + ") in "
        + Words.count(plan.getIslands().size(), "island")
        + ".";
  }

  /** How close to the best possible the plan is. */
  public static String quality(Plan plan) {
    if (plan.isOptimal()) {
      return plan.getBoundKw() > plan.getServedKw()
          ? "Optimal: no plan is better, counting priorities."
          : "Optimal: no plan can serve more.";
    }
    return "At most "
        + gap(plan.getGap())
        + " short of the best possible; no plan can serve more than "
        + Words.powerBeside(plan.getBoundKw(), plan.getDemandKw())
        + ".";
  }

  /** Rounded up, as befits "at most". */
  public static String gap(double share) {
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2);
    return Words.exact(percent.round(new MathContext(2, RoundingMode.UP)).doubleValue()) + "%";
  }

  /** Such as "Hospital CHP · 1800 of 2000 kW". */
  public static String island(Island island) {
    return island.getName() + " · " + Words.powerOf(island.getServedKw(), island.getCapacityKw());
  }

  /** Whether the plan passed the load flow, and what its repair cost. */
  public static String flowCheck(Plan plan) {
    if (plan.getFlowCheck() != FlowCheck.PASSED) {
      return plan.getFlowCheck() == FlowCheck.SKIPPED
          ? "The load flow check was skipped."
          : "Not checked by a load flow.";
    }
    Repair repair = plan.getRepair();
    if (repair == null) {
      return "Passes the AC load flow.";
    }
    double costKw = repairCostKw(plan);
    return "Passes the AC load flow after a repair that cost "
        + (costKw > 0 ? Words.power(costKw) : "no load")
        + ".";
  }

  /** Leads in to the limits that bound. */
  public static String beforeRepair(Repair repair) {
    return "Before it, the "
        + (repair.isOptimalBefore() ? "optimal " : "")
        + "plan served "
        + Words.power(repair.getServedBeforeKw())
        + ". These limits bound it:";
  }

  /** Below zero when the repaired plan serves more, but of lower priority. */
  public static double repairCostKw(Plan plan) {
    Repair repair = plan.getRepair();
    return repair == null
        ? 0
        : Watts.toKw(Watts.of(repair.getServedBeforeKw()) - Watts.of(plan.getServedKw()));
  }

  /** Such as "Close line 'l7': picks up 650 kW, all of it critical". */
  public static String step(SwitchingStep step) {
    String action =
        Words.capitalised(step.getAction().getLiteral()) + " " + Words.describe(step.getAsset());
    if (step.getAction() == SwitchingAction.START
        && step.getAsset() instanceof Source source
        && source.getKind() == SourceKind.GRID) {
      return "Supply from "
          + Words.describe(source)
          + ": carries "
          + Words.power(step.getPickedUpKw());
    }
    if (step.getPickedUpKw() == 0) {
      return action;
    }
    String critical =
        step.getCriticalKw() == step.getPickedUpKw() ? "all" : Words.power(step.getCriticalKw());
    return action
        + ": picks up "
        + Words.power(step.getPickedUpKw())
        + (step.getCriticalKw() > 0 ? ", " + critical + " of it critical" : "");
  }
}

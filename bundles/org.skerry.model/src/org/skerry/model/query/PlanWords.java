package org.skerry.model.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.skerry.model.Island;
import org.skerry.model.Plan;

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
}

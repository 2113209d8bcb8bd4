package org.skerry.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Branch;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;

/** Ids are present and unique, references stay inside the grid, and XML can hold every text. */
public final class IntegrityRule {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private IntegrityRule() {}

  /** The text with a blank for each character that a .grid file cannot hold. */
  public static String storable(String text) {
    return NOT_XML.matcher(text).replaceAll(" ");
  }

  static List<Finding> check(Grid grid) {
    List<Finding> findings = new ArrayList<>();
    Map<String, @Nullable Element> byId = new HashMap<>();
    for (Element element : Grids.elements(grid)) {
      Element first = byId.putIfAbsent(element.getId(), element);
      if (element.getId().isBlank()) {
        findings.add(Finding.error(element, "has no id"));
      } else if (first != null) {
        findings.add(Finding.error(element, "has the same id as " + Words.describe(first)));
      }
      if (NOT_XML.matcher(element.getId() + element.getName() + element.getDescription()).find()) {
        findings.add(Finding.error(element, "has a control character in its id, name or notes"));
      }
    }
    for (Branch branch : grid.getBranches()) {
      if (isOutside(grid, branch.getFrom()) || isOutside(grid, branch.getTo())) {
        findings.add(Finding.error(branch, "lacks a bus at one end"));
      }
    }
    for (Plan plan : grid.getPlans()) {
      if (isOutside(grid, plan.getScenario())) {
        findings.add(Finding.error(plan, "has no scenario"));
      }
    }
    return findings;
  }

  private static boolean isOutside(Grid grid, @Nullable EObject object) {
    return object == null || object.eContainer() != grid;
  }
}

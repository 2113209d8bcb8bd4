package org.skerry.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private IntegrityRule() {}

  /** The text with a blank for each character that a .grid file cannot hold. */
  public static String storable(String text) {
    if (isStorable(text)) {
      return text;
    }
    int[] points = text.codePoints().map(point -> isXml(point) ? point : ' ').toArray();
    return new String(points, 0, points.length);
  }

  private static boolean isStorable(@Nullable String text) {
    for (int at = 0;
        text != null && at < text.length();
        at += Character.charCount(text.codePointAt(at))) {
      if (!isXml(text.codePointAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isXml(int point) {
    return point < ' '
        ? point == '\t' || point == '\n' || point == '\r'
        : point < 0xD800 || point >= 0xE000 && point != 0xFFFE && point != 0xFFFF;
  }

  static List<Finding> check(Grid grid) {
    List<Finding> findings = new ArrayList<>();
    List<Element> elements = Grids.elements(grid);
    Map<String, @Nullable Element> byId = new HashMap<>(2 * elements.size());
    for (Element element : elements) {
      Element first = byId.putIfAbsent(element.getId(), element);
      if (element.getId().isBlank()) {
        findings.add(Finding.error(element, "has no id"));
      } else if (first != null) {
        findings.add(Finding.error(element, "has the same id as " + Words.describe(first)));
      }
      if (!isStorable(element.getId())
          || !isStorable(element.getName())
          || !isStorable(element.getDescription())) {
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

package org.skerry.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.skerry.model.Element;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.query.PlanWords;
import org.skerry.model.query.Words;

/** A plan as JSON fields and as text. */
final class PlanOutput {
  private PlanOutput() {}

  static Map<String, Object> fields(Plan plan) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("algorithm", plan.getAlgorithm());
    fields.put("demandKw", plan.getDemandKw());
    fields.put("servedKw", plan.getServedKw());
    fields.put("boundKw", plan.getBoundKw());
    fields.put("gap", plan.getGap());
    fields.put("optimal", plan.isOptimal());
    fields.put("solveSeconds", plan.getSolveSeconds());
    fields.put("islands", plan.getIslands().stream().map(PlanOutput::fields).toList());
    fields.put("open", plan.getOpen());
    fields.put("close", plan.getClose());
    fields.put("shed", plan.getShed());
    fields.put("notes", plan.getNotes());
    return fields;
  }

  private static Map<String, Object> fields(Island island) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", island.getName());
    fields.put("buses", island.getBuses());
    fields.put("sources", island.getSources());
    fields.put("capacityKw", island.getCapacityKw());
    fields.put("servedKw", island.getServedKw());
    return fields;
  }

  static List<String> lines(Path file, Plan plan) {
    List<String> lines = new ArrayList<>();
    lines.add(file + ": " + PlanWords.served(plan));
    lines.add("  " + PlanWords.quality(plan));
    plan.getNotes().forEach(note -> lines.add("  " + note));
    for (Island island : plan.getIslands()) {
      lines.add(
          "  " + PlanWords.island(island) + " · " + Words.count(island.getBuses().size(), "bus"));
    }
    list("Open", plan.getOpen(), lines);
    list("Close", plan.getClose(), lines);
    list("Shed", plan.getShed(), lines);
    return lines;
  }

  private static void list(String verb, List<? extends Element> elements, List<String> lines) {
    if (!elements.isEmpty()) {
      lines.add(
          "  "
              + verb
              + ": "
              + elements.stream().map(Element::getId).collect(Collectors.joining(", ")));
    }
  }
}

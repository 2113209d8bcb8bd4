package org.skerry.planning.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.skerry.model.Island;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Window;
import org.skerry.model.query.Words;

/** The loads and sources that balance together. A load below zero generates. */
public record Members(List<Load> loads, List<Source> sources) {
  /** The loads that the island serves and the sources that run in it. */
  public static Members of(Plan plan, Island island, Outage outage) {
    Set<Load> shed = new HashSet<>(plan.getShed());
    return new Members(
        island.getBuses().stream()
            .flatMap(bus -> bus.getLoads().stream())
            .filter(load -> outage.isAvailable(load) && !shed.contains(load))
            .toList(),
        List.copyOf(island.getSources()));
  }

  /** What had to be assumed about these sources, as sentences for the user. */
  public static List<String> assumptions(List<Source> sources) {
    List<String> notes = new ArrayList<>();
    note(
        notes,
        sources,
        source -> isStorage(source) && source.getEnergyKwh() == 0,
        "Storage whose energy is unknown counts for nothing over time");
    note(
        notes,
        sources,
        source -> isStorage(source) && Window.hasSteps(source.getProfile()),
        "Storage is dispatched as its island needs it, whatever its profile");
    note(
        notes,
        sources,
        source -> isRenewable(source) && !Window.hasSteps(source.getProfile()),
        "Solar and wind with no profile count at full capacity, day and night");
    return notes;
  }

  static boolean isStorage(Source source) {
    return source.getKind() == SourceKind.STORAGE;
  }

  static boolean isRenewable(Source source) {
    return source.getKind() == SourceKind.SOLAR || source.getKind() == SourceKind.WIND;
  }

  private static void note(
      List<String> notes, List<Source> sources, Predicate<Source> test, String sentence) {
    List<Source> found = sources.stream().filter(test).toList();
    if (!found.isEmpty()) {
      String more = found.size() == 1 ? "" : " and " + (found.size() - 1) + " more";
      notes.add(sentence + ": " + Words.describe(found.get(0)) + more + ".");
    }
  }
}

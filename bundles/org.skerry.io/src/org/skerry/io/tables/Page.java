package org.skerry.io.tables;

import static org.skerry.model.GridPackage.Literals.SOURCE__REGULATES_VOLTAGE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.skerry.model.Branch;
import org.skerry.model.BranchEnd;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Profile;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Grids;

/** A table to be written: a header, then rows of texts and numbers. */
record Page(String title, List<List<Object>> rows) {
  private static final Set<String> ALWAYS =
      Spelling.words(
          "id name nominalKv frequencyHz baseMva bus from to type kw kvar priority critical"
              + " sheddable capacityKw gridForming resistanceOhm reactanceOhm lengthKm ratingKva"
              + " switchable normallyOpen");

  static List<Page> of(Grid grid) {
    List<Page> pages = new ArrayList<>();
    pages.add(of(Topic.NETWORK, List.of(grid)));
    pages.add(of(Topic.BUSES, grid.getBuses()));
    pages.add(of(Topic.LINES, grid.getBranches()));
    pages.add(of(Topic.LOADS, Grids.loads(grid)));
    pages.add(of(Topic.SOURCES, Grids.sources(grid)));
    List<Shunt> shunts = grid.getBuses().stream().flatMap(bus -> bus.getShunts().stream()).toList();
    if (!shunts.isEmpty()) {
      pages.add(of(Topic.SHUNTS, shunts));
    }
    Map<Double, List<Profile>> byStep = new LinkedHashMap<>();
    grid.getProfiles()
        .forEach(
            profile ->
                byStep
                    .computeIfAbsent(profile.getStepMinutes(), step -> new ArrayList<>())
                    .add(profile));
    int count = 0;
    for (List<Profile> profiles : byStep.values()) {
      pages.add(profiles(Topic.PROFILES.title() + (++count > 1 ? " " + count : ""), profiles));
    }
    return pages;
  }

  /** Leaves out the rarer columns that no row needs. */
  private static Page of(Topic topic, List<? extends EObject> objects) {
    List<Heading> shown =
        topic.headings().stream()
            .filter(
                heading ->
                    isBasic(heading, topic)
                        || objects.stream().anyMatch(object -> isNeeded(heading, object)))
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(shown.stream().<Object>map(Heading::header).toList());
    objects.forEach(
        object -> rows.add(shown.stream().map(heading -> cell(heading, object)).toList()));
    return new Page(topic.title(), rows);
  }

  private static boolean isBasic(Heading heading, Topic topic) {
    return topic == Topic.BUSES
        ? Set.of("id", "name", "nominalKv").contains(heading.key())
        : ALWAYS.contains(heading.key());
  }

  private static boolean isNeeded(Heading heading, EObject object) {
    EAttribute field = heading.field();
    if (field == null) {
      return !cell(heading, object).equals("");
    }
    boolean gridHolds =
        field == SOURCE__REGULATES_VOLTAGE
            && object instanceof Source source
            && source.getKind() == SourceKind.GRID;
    return field.getEContainingClass().isInstance(object) && object.eIsSet(field) != gridHolds;
  }

  private static Object cell(Heading heading, EObject object) {
    EAttribute field = heading.field();
    if (field == null) {
      return derived(heading.key(), object);
    }
    Object value = field.isUnsettable() && !object.eIsSet(field) ? "" : object.eGet(field);
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Double share && heading.header().endsWith("(%)")
        ? (Object) (share * 100)
        : value;
  }

  private static String derived(String key, EObject object) {
    if (object instanceof Branch branch) {
      return switch (key) {
        case "from" -> branch.getFrom().getId();
        case "to" -> branch.getTo().getId();
        case "type" -> branch.getKind().getLiteral();
        case "end" -> branch.getOpenEnd() == BranchEnd.BOTH ? "" : branch.getOpenEnd().getLiteral();
        default -> "";
      };
    }
    Profile profile =
        object instanceof Load load
            ? load.getProfile()
            : object instanceof Source source ? source.getProfile() : null;
    return switch (key) {
      case "bus" -> Grids.busOf((Equipment) object).getId();
      case "type" -> object instanceof Source source ? source.getKind().getLiteral() : "";
      case "profile" -> profile == null ? "" : profile.getId();
      default -> "";
    };
  }

  private static Page profiles(String title, List<Profile> profiles) {
    List<Object> header = new ArrayList<>(List.of("Minute"));
    List<List<Double>> columns = new ArrayList<>();
    for (Profile profile : profiles) {
      header.add(profile.getId());
      columns.add(profile.getFactors());
      if (!profile.getReactiveFactors().isEmpty()) {
        header.add(profile.getId() + ProfileTable.REACTIVE);
        columns.add(profile.getReactiveFactors());
      }
    }
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    // Two rows at the least, to tell the step.
    int length = Math.max(2, columns.stream().mapToInt(List::size).max().orElse(0));
    for (int i = 0; i < length; i++) {
      List<Object> row = new ArrayList<>(List.of(i * profiles.get(0).getStepMinutes()));
      for (List<Double> column : columns) {
        row.add(i < column.size() ? column.get(i) : "");
      }
      rows.add(row);
    }
    return new Page(title, rows);
  }
}

package org.skerry.io.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.skerry.io.Report;
import org.skerry.io.build.Electrics;
import org.skerry.io.build.GridBuilder;
import org.skerry.io.rows.Row;
import org.skerry.io.rows.Table;
import org.skerry.io.text.CsvText;
import org.skerry.io.text.Numbers;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Profile;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Grids;

/** Builds a network from a planner's tables. */
final class TablesImporter {
  private static final double ASSUMED_KV = 11;
  private static final Set<String> GRIDS =
      Spelling.words(
          "grid maingrid substation slack swing ref reference utility extgrid externalgrid"
              + " gridsource infeed netz");
  private static final Set<String> STORES =
      Spelling.words("storage battery bess ess batterystorage speicher");
  private static final Set<String> MACHINES =
      Spelling.words(
          "generator gen genset diesel gas chp hydro biomass biogas fuelcell microturbine turbine"
              + " engine dg");

  private final Sections sections;
  private final Report report;
  private final GridBuilder builder;
  private final Lookup<Bus> buses = new Lookup<>("the table of buses");
  private final Lookup<Profile> profiles = new Lookup<>("the table of profiles");

  TablesImporter(Sections sections, Report report) {
    this.sections = sections;
    this.report = report;
    builder = new GridBuilder(report);
  }

  Grid run() throws FileProblem {
    if (sections.isEmpty()) {
      throw report.refuse(
          "no table of buses or lines is in it; 'skerry convert --template' writes an example");
    }
    for (Row row : rows(Topic.NETWORK)) {
      fill(builder.grid(), Topic.NETWORK, row);
    }
    for (Table table : sections.of(Topic.PROFILES)) {
      for (Profile profile : ProfileTable.read(table, builder)) {
        profiles.add(profile, table.rows().get(0).place());
      }
    }
    for (Row row : rows(Topic.BUSES)) {
      addBus(row);
    }
    report.progress("Reading lines", 0.6);
    BranchRows branches =
        new BranchRows(builder, rows(Topic.NETWORK).stream().anyMatch(row -> row.has("baseMva")));
    for (Topic topic : List.of(Topic.LINES, Topic.TRANSFORMERS, Topic.SWITCHES)) {
      for (Row row : rows(topic)) {
        branches.add(row, topic, end(row, "from"), end(row, "to"));
      }
    }
    addEquipment();
    if (builder.grid().getBranches().isEmpty() && builder.grid().getBuses().size() > 1) {
      report.warn(
          0, "there is no table of lines; the file may be cut short, or another may be missing");
    } else if (Grids.loads(builder.grid()).isEmpty()) {
      report.warn(0, "no load is listed; the file may be cut short, or another may be missing");
    }
    return builder.finish();
  }

  private void addEquipment() throws FileProblem {
    for (Row row : rows(Topic.LOADS)) {
      fill(load(row, buses.require(row, "bus"), id(row)), Topic.LOADS, row);
    }
    for (Topic topic : List.of(Topic.SOURCES, Topic.STORAGE, Topic.SOLAR)) {
      for (Row row : rows(topic)) {
        addSource(row, topic);
      }
    }
    for (Topic topic : List.of(Topic.SHUNTS, Topic.CAPACITORS)) {
      for (Row row : rows(topic)) {
        Shunt shunt =
            builder.shunt(id(row), buses.require(row, "bus"), 0, row.number("kvar"), row.place());
        fill(shunt, topic, row);
        shunt.setKvar(topic == Topic.CAPACITORS ? -Math.abs(shunt.getKvar()) : shunt.getKvar());
      }
    }
  }

  private List<Row> rows(Topic topic) {
    return sections.of(topic).stream().flatMap(table -> table.rows().stream()).toList();
  }

  /** Empty when the row has neither an id nor a name. */
  static String id(Row row) {
    return CsvText.restore(row.text(row.has("id") ? "id" : "name"));
  }

  /** Sets every field of the object that the row gives. */
  static void fill(EObject object, Topic topic, Row row) throws FileProblem {
    for (Heading heading : topic.headings()) {
      EAttribute field = heading.field();
      if (field != null
          && field.getEContainingClass().isInstance(object)
          && row.has(heading.key())) {
        object.eSet(field, value(field, row, heading.key()));
      }
    }
  }

  private static Object value(EAttribute field, Row row, String key) throws FileProblem {
    if (field.getEAttributeType() == EcorePackage.Literals.EDOUBLE) {
      return row.number(key);
    }
    return field.getEAttributeType() == EcorePackage.Literals.EBOOLEAN
        ? (Object) row.flag(key, false)
        : CsvText.restore(row.text(key));
  }

  private void addBus(Row row) throws FileProblem {
    if (id(row).isEmpty()) {
      throw row.place().refuse("the bus has neither an id nor a name");
    }
    Bus bus =
        builder.bus(
            id(row),
            row.table().has("nominalKv") ? row.positive("nominalKv") : assumedKv(row),
            row.place());
    fill(bus, Topic.BUSES, row);
    buses.add(bus, row.place());
    if (row.number("kw", 0) != 0 || row.number("kvar", 0) != 0 || row.number("kva", 0) != 0) {
      Load load = load(row, bus, "");
      fill(load, Topic.BUSES, row);
      load.setId("load-" + bus.getId());
    }
    if (GRIDS.contains(Spelling.key(row.text("type")))) {
      builder.source(
          "grid-" + bus.getId(), bus, SourceKind.GRID, row.number("generation", 0), row.place());
    } else if (row.number("generation", 0) != 0) {
      builder.source(
          "gen-" + bus.getId(), bus, SourceKind.GENERATOR, row.number("generation"), row.place());
    }
  }

  private static double assumedKv(Row row) {
    row.place()
        .warn("no table gives the buses' voltage; " + Numbers.text(ASSUMED_KV) + " kV is assumed");
    return ASSUMED_KV;
  }

  /** With no table of buses, a bus exists by being the end of a line. */
  private Bus end(Row row, String column) throws FileProblem {
    if (sections.of(Topic.BUSES).isEmpty() && buses.find(row, column).isEmpty()) {
      buses.add(
          builder.bus(CsvText.restore(row.text(column)), assumedKv(row), row.place()), row.place());
    }
    return buses.require(row, column);
  }

  private Load load(Row row, Bus bus, String id) throws FileProblem {
    double factor = row.number("pf", 1);
    if (factor == 0 || Math.abs(factor) > 1) {
      throw row.wrong("pf", "from -1 to 1, and not 0");
    }
    boolean byKva = !row.has("kw") && row.has("kva");
    if (byKva && !row.has("pf")) {
      row.place().warn("a load in kVA has no power factor; 1 is assumed");
    }
    if (!byKva && !row.table().has("kw")) {
      throw row.place().refuse("the table has no column for the load, such as 'Load (kW)'");
    }
    double kw = byKva ? row.number("kva") * Math.abs(factor) : row.number("kw");
    Load load = builder.load(id, bus, kw, Electrics.kvar(kw, factor), row.place());
    if (row.has("profile")) {
      load.setProfile(profiles.require(row, "profile"));
    }
    return load;
  }

  private void addSource(Row row, Topic topic) throws FileProblem {
    SourceKind kind = kind(row, topic);
    Source source = builder.source(id(row), buses.require(row, "bus"), kind, 0, row.place());
    fill(source, topic, row);
    if (!row.has("capacityKw") && kind != SourceKind.GRID) {
      if (!row.has("setPointKw") && !row.has("ratingKva")) {
        throw row.place().refuse("the source has no size; give it under 'Capacity (kW)'");
      }
      row.place()
          .warn("a source has no capacity; its set point, or failing that its kVA, is taken");
      source.setCapacityKw(
          source.getSetPointKw() > 0 ? source.getSetPointKw() : source.getRatingKva());
    }
    if (row.has("profile")) {
      source.setProfile(profiles.require(row, "profile"));
    }
  }

  private static SourceKind kind(Row row, Topic topic) {
    if (!row.has("type") && topic != Topic.SOURCES) {
      return topic == Topic.STORAGE ? SourceKind.STORAGE : SourceKind.SOLAR;
    }
    List<String> words =
        Arrays.stream(row.text("type").split("[\\s/_-]+")).map(Spelling::key).toList();
    if (topic == Topic.STORAGE || words.stream().anyMatch(STORES::contains)) {
      return SourceKind.STORAGE;
    }
    if (GRIDS.contains(Spelling.key(row.text("type")))) {
      return SourceKind.GRID;
    }
    SourceKind kind = topic == Topic.SOLAR ? SourceKind.SOLAR : Electrics.kindOf(row.text("type"));
    if (kind == SourceKind.GENERATOR && words.stream().noneMatch(MACHINES::contains)) {
      String what = row.has("type") ? "of type " + Report.quote(row.text("type")) : "of no type";
      row.place()
          .warn(
              "a source "
                  + what
                  + " is taken as a generator; the types are grid, generator, solar, wind and"
                  + " storage");
    }
    return kind;
  }
}

package org.skerry.io.matpower;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.skerry.io.Report;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** Turns the gen table into sources. A reference bus's generators become one grid source. */
final class GeneratorImporter {
  private final CaseBuses buses;
  private final Ids ids;
  private final Report report;

  GeneratorImporter(CaseBuses buses, Ids ids, Report report) {
    this.buses = buses;
    this.ids = ids;
    this.report = report;
  }

  void run(CaseData data, CaseNotes notes) throws FileProblem {
    List<Row> rows = data.rows("gen", Columns.GEN, "PMIN");
    List<Map<String, String>> noted = notes.read(CaseNotes.SOURCES, rows.size());
    if (rows.isEmpty() || noted.contains(Map.of())) {
      addAsPublished(rows, data.texts("genfuel", rows.size()));
      return;
    }
    for (Row row : rows) {
      CaseBuses.Entry entry = buses.at(row, "GEN_BUS");
      Map<String, String> own = noted.get(row.index());
      double capacity = own.containsKey("capacityKw") ? 0 : Math.max(0, row.kilo("PMAX"));
      Source source = generator(row, entry, SourceKind.GENERATOR, capacity);
      notes.apply(own, source);
      entry.bus().getSources().add(source);
    }
  }

  private void addAsPublished(List<Row> rows, List<String> fuels) {
    for (CaseBuses.Entry entry : buses.all()) {
      if (entry.isReference()) {
        Source grid = Parts.source("grid-" + entry.bus().getId(), SourceKind.GRID, 0);
        grid.setRegulatesVoltage(true);
        grid.setVoltageSetPointPu(entry.row().get("VM"));
        grid.setAngleDegrees(entry.row().get("VA"));
        entry.bus().getSources().add(grid);
      }
    }

    boolean hasPlants = rows.stream().anyMatch(row -> !buses.at(row, "GEN_BUS").isReference());
    for (Row row : rows) {
      CaseBuses.Entry entry = buses.at(row, "GEN_BUS");
      if (entry.isReference() && row.get("GEN_STATUS") > 0) {
        mergeIntoGrid(row, entry.bus().getSources().get(0), hasPlants);
      } else {
        entry
            .bus()
            .getSources()
            .add(generator(row, entry, kind(fuels.get(row.index())), capacityKw(row)));
      }
    }
  }

  private void mergeIntoGrid(Row row, Source grid, boolean hasPlants) {
    if (hasPlants) {
      report.warn(
          row.line(),
          "the generator on a reference bus is taken as the main grid, which an outage removes");
    }
    if (Math.abs(row.limit("PMAX")) < 1e7) {
      grid.setCapacityKw(grid.getCapacityKw() + Math.max(0, row.kilo("PMAX")));
    }
    grid.setSetPointKw(grid.getSetPointKw() + row.kilo("PG"));
    grid.setSetPointKvar(grid.getSetPointKvar() + row.kilo("QG"));
    grid.setVoltageSetPointPu(row.get("VG"));
  }

  private Source generator(Row row, CaseBuses.Entry entry, SourceKind kind, double capacityKw) {
    Source source = Parts.source(ids.claim("gen-" + entry.bus().getId()), kind, capacityKw);
    source.setInService(row.get("GEN_STATUS") > 0);
    source.setSetPointKw(row.kilo("PG"));
    source.setSetPointKvar(row.kilo("QG"));
    source.setRatingKva(Math.max(0, row.kilo("MBASE")));
    source.setRegulatesVoltage(entry.holdsVoltage());
    source.setVoltageSetPointPu(row.get("VG"));
    setIfLimited(row, "PMIN", source::setMinKw);
    setIfLimited(row, "QMIN", source::setMinKvar);
    setIfLimited(row, "QMAX", source::setMaxKvar);
    return source;
  }

  /** Files write "no limit" as Inf, or as a huge number. */
  private static void setIfLimited(Row row, String column, DoubleConsumer setter) {
    if (Math.abs(row.limit(column)) < 1e7) {
      setter.accept(row.kilo(column));
    }
  }

  private double capacityKw(Row row) {
    double most = row.limit("PMAX");
    if (most >= 1e7) {
      report.warn(
          row.line(), "PMAX gives no limit; the larger of PG and MBASE is taken as the capacity");
      return Math.max(0, Math.max(row.kilo("PG"), row.kilo("MBASE")));
    }
    if (most == 999 || most == 9999 || most == 99999) {
      report.warn(
          row.line(),
          "PMAX " + Words.exact(most) + " looks like a placeholder, but is taken as the capacity");
    }
    if (most <= 0 && row.limit("PMIN") < 0) {
      report.warn(
          row.line(),
          "a dispatchable load is kept as a source of no capacity; plans do not serve it");
    } else if (most < 0) {
      report.warn(row.line(), "PMAX is below 0; the capacity is taken as 0");
    }
    return Math.max(0, row.kilo("PMAX"));
  }

  /** A case's storage stays a generator: the format gives it no energy. */
  private static SourceKind kind(String fuel) {
    return switch (fuel.strip().toLowerCase(Locale.ROOT)) {
      case "solar" -> SourceKind.SOLAR;
      case "wind" -> SourceKind.WIND;
      default -> SourceKind.GENERATOR;
    };
  }
}

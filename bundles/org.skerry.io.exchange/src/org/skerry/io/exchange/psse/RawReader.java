package org.skerry.io.exchange.psse;

import static org.skerry.model.GridPackage.Literals.GRID__BASE_MVA;

import java.util.List;
import java.util.Set;
import org.skerry.io.Report;
import org.skerry.io.exchange.Figures;
import org.skerry.model.Grid;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.check.RangeRule;
import org.skerry.model.files.FileProblem;

/** Reads the sections, which go by their order and not by their comments. */
final class RawReader {
  private static final int OLDEST = 31;
  private static final int NEWEST = 35;

  private final Records records;
  private final Report report;

  RawReader(Records records, Report report) {
    this.records = records;
    this.report = report;
  }

  Grid read() throws FileProblem {
    Case data = heading();
    Injections injections = new Injections(data);
    Branches branches = new Branches(data, records);
    if (data.revision >= 34 && records.peek().filter(RawReader::isSystemWide).isPresent()) {
      records.section("system-wide", record -> {});
    }
    records.section("bus", data::addBus);
    if (data.grid.getBuses().isEmpty()) {
      throw report.refuse("it has no buses");
    }
    records.section("load", injections::addLoad);
    records.section("fixed shunt", injections::addFixedShunt);
    records.section("generator", injections::addGenerator);
    records.section("branch", branches::addLine);
    if (data.hasTwelveRatings()) {
      records.section("switching device", branches::addSwitch);
    }
    records.section("transformer", branches::addTransformer);
    laterSections(injections);
    return data.grid;
  }

  private static boolean isSystemWide(Fields record) {
    return record.isOnly("0") || Figures.parse(record.text(0)).isEmpty();
  }

  private Case heading() throws FileProblem {
    Fields first = records.next("case");
    if (first.code(0, "IC, the first field of a RAW file,", 0, 0, 1) == 1) {
      throw first.refuse("IC is 1: the file holds changes to another case, not a whole one");
    }
    double revision = first.number(2, "the revision", 0);
    if (revision < OLDEST || revision > NEWEST) {
      throw first.refuse(
          (revision == 0 ? "it names no revision" : "it is of revision " + first.text(2))
              + "; Skerry reads "
              + OLDEST
              + " to "
              + NEWEST
              + ", so save it as one of those");
    }
    Case data = new Case((int) revision);
    data.grid.setName(report.baseName());
    data.grid.setBaseMva(first.number(1, "SBASE", 100));
    double hertz = first.number(5, "BASFRQ", 0);
    data.grid.setFrequencyHz(hertz > 0 && hertz < 1000 ? hertz : 60);
    if (RangeRule.objection(GRID__BASE_MVA, data.grid.getBaseMva()).isPresent()) {
      throw first.refuse(
          "SBASE must be above 0 and of a real size, not " + Report.quote(first.text(1)));
    }
    data.grid.setDescription(
        IntegrityRule.storable((records.title() + "\n" + records.title()).strip()));
    return data;
  }

  private void laterSections(Injections injections) throws FileProblem {
    ignore("area");
    skip("two-terminal DC", "a DC line is left out, with the power that it carries");
    skip("VSC DC", "a DC line is left out, with the power that it carries");
    skip("impedance correction", "impedance corrections of transformers are not applied");
    skip("multi-terminal DC", "a DC line is left out, with the power that it carries");
    for (String section : List.of("multi-section line", "zone", "inter-area transfer", "owner")) {
      ignore(section);
    }
    skip("FACTS", "a FACTS device is left out");
    records.laterSection("switched shunt", injections::addSwitchedShunt);
    for (String section : List.of("GNE device", "induction machine")) {
      if (records.hasMore()) {
        skip(section, "the " + section + " data is left out, with the power that it draws");
      }
    }
    if (records.hasMore()
        && !records.next("substation").texts().stream()
            .allMatch(Set.of("0", "Q", "q", "")::contains)) {
      report.warn(
          0,
          "the nodes and breakers inside substations are left out; the buses are as the bus data"
              + " has them");
    }
  }

  /** For data that changes neither power nor topology. */
  private void ignore(String section) throws FileProblem {
    records.laterSection(
        section, record -> record.number(0, "the first field of the " + section + " data"));
  }

  private void skip(String section, String warning) throws FileProblem {
    records.laterSection(section, record -> record.warn(warning));
  }
}

package org.skerry.io.matpower;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.skerry.io.matlab.ScriptError;
import org.skerry.model.Bus;

/** The buses of a case by number, each with the row that it came from. */
final class CaseBuses {
  record Entry(Bus bus, Row row) {
    boolean isReference() {
      return row.get("BUS_TYPE") == 3;
    }

    boolean holdsVoltage() {
      return isReference() || row.get("BUS_TYPE") == 2;
    }
  }

  private final Map<String, Entry> byId = new LinkedHashMap<>();

  void add(Bus bus, Row row) {
    if (byId.containsKey(bus.getId())) {
      throw new ScriptError(
          row.line(),
          "bus " + bus.getId() + " is already defined on line " + at(row, "BUS_I").row().line());
    }
    byId.put(bus.getId(), new Entry(bus, row));
  }

  /** The bus that a row names in this column. */
  Entry at(Row row, String column) {
    String id = row.busId(column);
    if (!byId.containsKey(id)) {
      throw new ScriptError(
          row.line(), column + " names bus " + id + ", which is not in the bus table");
    }
    return Objects.requireNonNull(byId.get(id));
  }

  Collection<Entry> all() {
    return byId.values();
  }
}

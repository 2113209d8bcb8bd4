package org.skerry.io.pandapower;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.skerry.io.rows.Row;
import org.skerry.model.files.FileProblem;

/** What was built from a table's rows, by their index. */
final class Index<T> {
  private final String table;
  private final Map<Long, T> items = new HashMap<>();

  Index(String table) {
    this.table = table;
  }

  /** Such as "line-3". */
  static String id(Row row) throws FileProblem {
    return row.table().name() + "-" + key(row, Net.INDEX);
  }

  /** Files also write 3 as 3.0. */
  static long key(Row row, String column) throws FileProblem {
    double number = row.number(column);
    if (number != Math.rint(number) || Math.abs(number) > 1e15) {
      throw row.wrong(column, "a whole number");
    }
    return (long) number;
  }

  void put(Row row, T item) throws FileProblem {
    if (has(row, Net.INDEX)) {
      throw row.place().refuse("its index is used twice");
    }
    items.put(key(row, Net.INDEX), item);
  }

  boolean has(Row row, String column) throws FileProblem {
    return items.containsKey(key(row, column));
  }

  T at(Row row, String column) throws FileProblem {
    if (!has(row, column)) {
      throw row.unknown(column, "the table '" + table + "'");
    }
    return Objects.requireNonNull(items.get(key(row, column)));
  }
}

package org.skerry.io.simbench;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.build.GridBuilder;
import org.skerry.io.rows.Row;
import org.skerry.io.rows.Table;
import org.skerry.model.Profile;
import org.skerry.model.files.FileProblem;

/** SimBench's quarter-hourly factors, which its pandapower files also carry. */
public final class SimBenchProfiles {
  private static final double STEP_MINUTES = 15;

  private final Table table;
  private final GridBuilder builder;
  private final Map<String, Profile> made = new HashMap<>();

  public SimBenchProfiles(Table table, GridBuilder builder) {
    this.table = table;
    this.builder = builder;
  }

  /** The one that the row names. The times are local, so the factors go by row. */
  public @Nullable Profile of(Row row) throws FileProblem {
    String name = row.text("profile");
    if (name.isEmpty() || made.containsKey(name)) {
      return made.get(name);
    }
    String active = table.has(name + "_pload") ? name + "_pload" : name;
    if (!table.has(active) || table.rows().isEmpty()) {
      row.place()
          .warn("its profile is not in the " + table.name() + " table; its power stays constant");
      return null;
    }
    double[] reactive = table.has(name + "_qload") ? table.numbers(name + "_qload") : new double[0];

    Profile profile =
        builder.profile(name, STEP_MINUTES, table.numbers(active), reactive, row.place());
    made.put(name, profile);
    return profile;
  }
}

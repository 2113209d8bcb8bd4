package org.skerry.io.pandapower;

import java.util.Set;
import org.skerry.io.rows.Table;

/** Gives the columns of pandapower 1, in kW and with generation below zero, their present names. */
final class OlderColumns {
  private static final Set<String> GENERATING = Set.of("gen", "sgen", "ext_grid");
  private static final String[][] RENAMED = {
    {"vsc_", "vk_"},
    {"vscr_", "vkr_"},
    {"tp_mid", "tap_neutral"},
    {"tp_st_", "tap_step_"},
    {"tp_", "tap_"},
    {"imax_ka", "max_i_ka"},
    {"const_z_percent", "const_z_p_percent"},
    {"const_i_percent", "const_i_p_percent"}
  };

  private OlderColumns() {}

  static void upgrade(Table table) {
    for (String old : table.headers()) {
      for (String[] names : RENAMED) {
        if (old.startsWith(names[0])) {
          table.alias(names[1] + old.substring(names[0].length()), old, 1);
          break;
        }
      }
      int unit = old.lastIndexOf("_k");
      if (unit > 0 && Set.of("w", "var", "va", "wh").contains(old.substring(unit + 2))) {
        String name = old.substring(0, unit) + "_m" + old.substring(unit + 2);
        boolean flips = GENERATING.contains(table.name()) && !name.endsWith("_mva");
        table.alias(flips ? opposite(name) : name, old, flips ? -0.001 : 0.001);
      }
    }
  }

  private static String opposite(String name) {
    if (name.startsWith("min_")) {
      return "max_" + name.substring(4);
    }
    return name.startsWith("max_") ? "min_" + name.substring(4) : name;
  }
}

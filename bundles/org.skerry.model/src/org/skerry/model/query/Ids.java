package org.skerry.model.query;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.skerry.model.Element;
import org.skerry.model.Grid;

/** Hands out ids that no element of a grid has. */
public final class Ids {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  public Ids(Grid grid) {
    this(grid, "");
  }

  private Ids(Grid grid, String prefix) {
    Grids.elements(grid).stream()
        .map(Element::getId)
        .filter(id -> id.startsWith(prefix))
        .forEach(taken::add);
  }

  /** For one id, which is quicker on a large grid. */
  public static String numbered(Grid grid, String prefix) {
    return new Ids(grid, prefix).numbered(prefix);
  }

  /** {@code wanted}, or when that is taken, {@code wanted_2} and so on. */
  public String claim(String wanted) {
    return taken.add(wanted) ? wanted : next(wanted + "_", 2);
  }

  /** The first free one of {@code prefix1}, {@code prefix2} and so on. */
  public String numbered(String prefix) {
    return next(prefix, 1);
  }

  private String next(String prefix, int first) {
    int number = lastNumber.getOrDefault(prefix, first);
    while (!taken.add(prefix + number)) {
      number++;
    }
    lastNumber.put(prefix, number);
    return prefix + number;
  }
}

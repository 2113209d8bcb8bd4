package org.skerry.ui.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.skerry.drawing.Overlay;
import org.skerry.model.Grid;
import org.skerry.model.Island;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.edit.Labels;
import org.skerry.model.query.Grids;
import org.skerry.model.query.PlanWords;
import org.skerry.model.query.Words;

/** What differs between two current plans, as rows of three cells. */
final class Comparison {
  private Comparison() {}

  static List<List<String>> rows(Grid grid, Overlay left, Overlay right) {
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Function<Overlay, String>> add =
        (name, value) -> rows.add(List.of(name, value.apply(left), value.apply(right)));
    add.accept(
        "Served",
        shown ->
            Words.powerOf(plan(shown).getServedKw(), plan(shown).getDemandKw())
                + " ("
                + Words.percent(plan(shown).getServedKw(), plan(shown).getDemandKw())
                + ")");
    List<Load> critical =
        Grids.loads(grid).stream()
            .filter(load -> load.isCritical() && Grids.isWorking(load))
            .toList();
    if (!critical.isEmpty()) {
      add.accept(
          "Critical loads served",
          shown ->
              critical.stream().filter(load -> !shown.isDark(load)).count()
                  + " of "
                  + critical.size());
    }
    add.accept("Islands", shown -> String.valueOf(shown.islands().size()));
    add.accept(
        "Switches to open, to close",
        shown -> plan(shown).getOpen().size() + ", " + plan(shown).getClose().size());
    add.accept(
        "Quality",
        shown ->
            plan(shown).isOptimal() ? "optimal" : "within " + PlanWords.gap(plan(shown).getGap()));
    Grids.loads(grid).stream()
        .filter(load -> load.getKw() > 0 && left.isDark(load) != right.isDark(load))
        .sorted(Comparator.comparingDouble(load -> -load.getKw()))
        .forEach(
            load ->
                add.accept(
                    Labels.title(load) + ", " + Words.power(load.getKw()),
                    shown -> served(shown, load)));
    return rows;
  }

  private static String served(Overlay shown, Load load) {
    Island island = shown.islandOf(load);
    return island == null ? "dark" : "served by " + island.getName();
  }

  private static Plan plan(Overlay shown) {
    return shown.plan().orElseThrow();
  }
}

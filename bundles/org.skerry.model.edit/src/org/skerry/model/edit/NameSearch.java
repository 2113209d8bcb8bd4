package org.skerry.model.edit;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.query.Grids;

/** Matches what a planner types against names, whatever the letter case and the accents. */
public final class NameSearch {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

  private final String wanted;

  public NameSearch(String typed) {
    wanted = fold(typed.strip());
  }

  /** Anything matches an empty search. */
  public boolean matches(String text) {
    return fold(text).contains(wanted);
  }

  /** By name or id: whole matches first, and then in file order. */
  public List<Asset> hits(Grid grid) {
    return wanted.isEmpty()
        ? List.of()
        : Grids.assets(grid).stream()
            .filter(asset -> matches(asset.getName()) || matches(asset.getId()))
            .sorted(
                Comparator.comparing(
                    asset ->
                        !fold(asset.getName()).equals(wanted)
                            && !fold(asset.getId()).equals(wanted)))
            .toList();
  }

  private static String fold(String text) {
    boolean plain = text.chars().allMatch(letter -> letter < 0x80);
    return (plain
            ? text
            : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(""))
        .toLowerCase(Locale.ROOT);
  }
}

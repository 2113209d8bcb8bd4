package org.skerry.drawing;

import java.awt.Color;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Bus;
import org.skerry.model.Island;
import org.skerry.model.query.Grids;

/** Gives each island a colour that none of its neighbours has, and spreads the colours evenly. */
final class IslandColours {
  /** Mostly Okabe and Ito's, for colour-blind readers; red is kept for switches to open. */
  private static final int[] PALETTE = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x8C6D31, 0x6A51A3, 0xA6A600
  };

  private static final float GOLDEN_ANGLE = 137.508f;

  private IslandColours() {}

  static Map<Island, Integer> assign(List<Island> islands, Map<Bus, @Nullable Island> islandOfBus) {
    Map<@Nullable Island, @Nullable Integer> numbers = new HashMap<>();
    Map<Island, Integer> colours = new HashMap<>();
    for (Island island : islands) {
      Set<@Nullable Integer> taken = new HashSet<>();
      for (Bus bus : island.getBuses()) {
        Grids.branches(bus)
            .forEach(
                branch -> taken.add(numbers.get(islandOfBus.get(Grids.otherEnd(branch, bus)))));
      }
      int number = firstFree(colours.size(), taken);
      numbers.put(island, number);
      colours.put(island, colour(number));
    }
    return colours;
  }

  private static int firstFree(int turn, Set<@Nullable Integer> taken) {
    for (int attempt = 0; ; attempt++) {
      int number = attempt < PALETTE.length ? (turn + attempt) % PALETTE.length : attempt;
      if (!taken.contains(number)) {
        return number;
      }
    }
  }

  private static int colour(int number) {
    if (number >= PALETTE.length) {
      return Color.HSBtoRGB(number * GOLDEN_ANGLE / 360, 0.7f, 0.7f) & 0xFFFFFF;
    }
    return PALETTE[number];
  }
}

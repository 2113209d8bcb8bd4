package org.skerry.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skerry.layout.Box;

/** Boxes filed by where they are, to find quickly whether another overlaps them. */
final class Crowd {
  private static final int CELL = 128;

  private final Map<Long, List<Box>> cells = new HashMap<>();

  void add(Box box) {
    cellsOf(box).forEach(cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(box));
  }

  boolean overlaps(Box box) {
    for (long cell : cellsOf(box)) {
      for (Box other : cells.getOrDefault(cell, List.of())) {
        if (other.overlaps(box)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Long> cellsOf(Box box) {
    List<Long> keys = new ArrayList<>(4);
    for (long x = Math.floorDiv(box.x(), CELL); x * CELL <= box.right(); x++) {
      for (long y = Math.floorDiv(box.y(), CELL); y * CELL <= box.bottom(); y++) {
        keys.add(x * 1_000_003 + y);
      }
    }
    return keys;
  }
}

package org.skerry.layout;

import org.skerry.model.Bus;

/** The room that a bus needs: an upright bar, its sources above, its loads and shunts below. */
public final class Spacing {
  /** Half the height of a bar of the usual length. */
  public static final int BAR = 16;

  /** The width of one load or source with its label. */
  public static final int SLOT = 80;

  public static final int COLUMN = 90;
  public static final int ROW = 150;

  /** From the middle of a bar to the top of its sources' labels. */
  public static final int ABOVE = 72;

  /** How far from the middle of a bar a branch may attach. */
  static final int PORT = 12;

  private Spacing() {}

  /** Half the height of this bus's bar. */
  public static int bar(Bus bus) {
    return BAR + Math.max(0, bus.getBarLength()) / 2;
  }

  static int width(Bus bus) {
    int slots = Math.max(bus.getSources().size(), bus.getLoads().size() + bus.getShunts().size());
    return COLUMN + SLOT * Math.max(0, slots - 1);
  }
}

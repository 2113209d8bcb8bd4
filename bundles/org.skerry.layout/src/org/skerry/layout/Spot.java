package org.skerry.layout;

import org.skerry.model.Bus;

/** A point of the diagram. */
public record Spot(int x, int y) {
  public static Spot of(Bus bus) {
    return new Spot(bus.getX(), bus.getY());
  }
}

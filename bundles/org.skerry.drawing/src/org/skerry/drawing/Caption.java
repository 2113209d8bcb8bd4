package org.skerry.drawing;

import org.skerry.layout.Box;

/** A line of text in the middle of its box. */
public record Caption(String text, Box box, int size, boolean bold) {
  public double baseline() {
    return box.y() + box.height() / 2.0 + 0.36 * size;
  }
}

package org.skerry.drawing;

import org.skerry.drawing.Pen.Stroke;

/** A pen at a zoom, with so many glyphs in view. They decide how much detail is worth drawing. */
record Brush(Pen pen, Scene scene, Lettering lettering, double zoom, int crowd) {
  Brush(Pen pen, Scene scene, Lettering lettering, double zoom) {
    this(pen, scene, lettering, zoom, 1);
  }

  /** Below this zoom, text is too small to read. */
  static final double TEXT_FROM = 0.45;

  /** Below this zoom, symbols cannot be told apart. */
  static final double SYMBOLS_FROM = 0.22;

  boolean showsText() {
    return zoom >= TEXT_FROM;
  }

  boolean showsSymbols() {
    return zoom >= SYMBOLS_FROM;
  }

  /** So many diagram units, but no fewer than so many pixels. */
  int atLeast(int units, double pixels) {
    return (int) Math.max(units, Math.round(pixels / zoom));
  }

  /** A line that stays visible however far out the view is. */
  Stroke stroke(int colour, double width) {
    return new Stroke(colour, Math.max(width, (0.5 + width / 4) / zoom));
  }

  /** The radius of a mark from afar, in pixels. In a crowd it must not hide the lines. */
  double dot() {
    return Math.max(1, Math.min(2.5, 110 / Math.sqrt(crowd)));
  }

  /** Whether there is room to mark every bus from afar. */
  boolean isSparse() {
    return crowd < 1500;
  }

  int paper() {
    return scene.theme().paper();
  }
}

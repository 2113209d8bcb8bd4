package org.skerry.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Joins the cells of a bracketed list, which may themselves be matrices, into one matrix. */
final class MatrixBuilder {
  private final DoubleStream.Builder cells = DoubleStream.builder();
  private final IntStream.Builder lines = IntStream.builder();
  private final List<Matrix> pieces = new ArrayList<>();
  private int columns;
  private int firstLine;
  private long size;

  void add(Matrix piece, int line) {
    size += piece.size();
    Matrix.requireSize(size, line);
    if (piece.size() > 0) {
      pieces.add(piece);
    }
  }

  void endRow(int line) {
    if (pieces.isEmpty()) {
      return;
    }
    int height = pieces.get(0).rows();
    int width = 0;
    for (Matrix piece : pieces) {
      if (piece.rows() != height) {
        throw new ScriptError(line, "the parts of this row differ in height");
      }
      width += piece.columns();
    }
    if (columns == 0) {
      columns = width;
      firstLine = line;
    } else if (width != columns) {
      throw new ScriptError(
          line,
          "this row has " + width + " columns, but that on line " + firstLine + " has " + columns);
    }
    for (int row = 0; row < height; row++) {
      lines.add(height == 1 ? line : pieces.get(0).line(row));
      for (Matrix piece : pieces) {
        for (int column = 0; column < piece.columns(); column++) {
          cells.add(piece.get(row, column));
        }
      }
    }
    pieces.clear();
  }

  Matrix build() {
    return new Matrix(columns, cells.build().toArray(), lines.build().toArray());
  }
}

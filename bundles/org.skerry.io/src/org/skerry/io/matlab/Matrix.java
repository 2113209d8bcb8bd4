package org.skerry.io.matlab;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A table of numbers that remembers the line that each row came from. */
public final class Matrix implements Value {
  /** Some twenty times the tables of the largest public case, of 82,000 buses. */
  private static final int MAX_CELLS = 50_000_000;

  private final int columns;
  private final double[] cells;
  private final int[] lines;
  private boolean logical;

  Matrix(int columns, double[] cells, int[] lines) {
    this.columns = columns;
    this.cells = cells;
    this.lines = lines;
  }

  static Matrix filled(long rows, long columns, double value, int line) {
    requireSize(Math.max(1.0, rows) * Math.max(1.0, columns), line);
    double[] cells = new double[(int) (rows * columns)];
    Arrays.fill(cells, value);
    int[] lines = new int[(int) rows];
    Arrays.fill(lines, line);
    return new Matrix((int) columns, cells, lines);
  }

  static void requireSize(double cells, int line) {
    if (cells > MAX_CELLS) {
      throw new ScriptError(
          line, "a table would have more than the limit of " + MAX_CELLS + " cells");
    }
  }

  public static Matrix scalar(double value, int line) {
    return new Matrix(1, new double[] {value}, new int[] {line});
  }

  public int rows() {
    return lines.length;
  }

  public int columns() {
    return columns;
  }

  /** Counted from 0. */
  public double get(int row, int column) {
    return cells[row * columns + column];
  }

  public int line(int row) {
    return lines[row];
  }

  public boolean isScalar() {
    return cells.length == 1;
  }

  /** The result of a comparison: as an index it picks the places where it is true. */
  boolean isLogical() {
    return logical;
  }

  Matrix asLogical() {
    logical = true;
    return this;
  }

  int size() {
    return cells.length;
  }

  double[] cells() {
    return cells;
  }

  Matrix map(DoubleUnaryOperator function) {
    return new Matrix(columns, Arrays.stream(cells).map(function).toArray(), lines);
  }

  /** Cell by cell; a scalar goes with every cell. */
  Matrix combine(Matrix other, DoubleBinaryOperator function, int line) {
    if (other.isScalar()) {
      return map(cell -> function.applyAsDouble(cell, other.cells[0]));
    }
    if (isScalar()) {
      return other.map(cell -> function.applyAsDouble(cells[0], cell));
    }
    if (rows() != other.rows() || columns != other.columns) {
      throw new ScriptError(
          line, "the sizes " + shape() + " and " + other.shape() + " do not agree");
    }
    double[] result = new double[cells.length];
    Arrays.setAll(result, cell -> function.applyAsDouble(cells[cell], other.cells[cell]));
    return new Matrix(columns, result, lines);
  }

  Matrix transposed(int line) {
    Matrix result = filled(columns, rows(), 0, line);
    Arrays.setAll(result.cells, cell -> get(cell % rows(), cell / rows()));
    return result;
  }

  Matrix select(int[] rows, int[] wanted, int line) {
    requireInside(rows, wanted, line);
    Matrix result = filled(rows.length, wanted.length, 0, line);
    Arrays.setAll(
        result.cells, cell -> get(rows[cell / wanted.length], wanted[cell % wanted.length]));
    Arrays.setAll(result.lines, row -> lines[rows[row]]);
    return result;
  }

  Matrix withoutRows(int[] gone, int line) {
    requireInside(gone, new int[0], line);
    BitSet kept = new BitSet();
    kept.set(0, rows());
    Arrays.stream(gone).forEach(kept::clear);
    return select(kept.stream().toArray(), IntStream.range(0, columns).toArray(), line);
  }

  /** A copy with zeros added so that it reaches those rows and columns. */
  private Matrix grownTo(int[] rows, int[] wanted, int line) {
    Matrix grown =
        filled(
            Math.max(rows(), Arrays.stream(rows).max().orElse(-1) + 1L),
            Math.max(columns, Arrays.stream(wanted).max().orElse(-1) + 1L),
            0,
            line);
    for (int row = 0; row < rows(); row++) {
      System.arraycopy(cells, row * columns, grown.cells, row * grown.columns, columns);
      grown.lines[row] = lines[row];
    }
    return grown;
  }

  /** A copy with those cells replaced, or added. */
  Matrix with(int[] rows, int[] wanted, Matrix values, int line) {
    boolean vectors =
        Math.min(rows.length, wanted.length) == 1 && Math.min(values.rows(), values.columns) == 1;
    boolean fits =
        values.size() == (long) rows.length * wanted.length
            && (vectors || values.rows() == rows.length);
    if (!values.isScalar() && !fits) {
      throw new ScriptError(
          line,
          "cannot put "
              + values.shape()
              + " values into "
              + rows.length
              + "×"
              + wanted.length
              + " cells");
    }
    requireSize((double) rows.length * wanted.length, line);
    Matrix result = grownTo(rows, wanted, line);
    int from = 0;
    for (int row : rows) {
      for (int column : wanted) {
        result.cells[row * result.columns + column] = values.cells[values.isScalar() ? 0 : from++];
      }
    }
    return result;
  }

  private void requireInside(int[] rows, int[] wanted, int line) {
    if (Arrays.stream(rows).anyMatch(row -> row >= rows())
        || Arrays.stream(wanted).anyMatch(column -> column >= columns)) {
      throw new ScriptError(line, "an index lies outside the table, which is " + shape());
    }
  }

  private String shape() {
    return rows() + "×" + columns;
  }
}

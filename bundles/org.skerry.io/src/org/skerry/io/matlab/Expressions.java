package org.skerry.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.Report;

/** Evaluates expressions as it reads them. */
final class Expressions {
  private static final int MAX_DEPTH = 100;

  /** Computing is bounded too: a short script could otherwise copy large tables for hours. */
  private static final long MAX_WORK = 2_000_000_000L;

  private final Lexer tokens;
  private final Map<String, @Nullable Value> variables;
  private boolean inBrackets;
  private int depth;
  private long work;

  /** What {@code end} means in the index being read, or -1 outside one. */
  private int extent = -1;

  /** Rows and columns, counted from 0. */
  record Cells(int[] rows, int[] columns) {}

  Expressions(Lexer tokens, Map<String, @Nullable Value> variables) {
    this.tokens = tokens;
    this.variables = variables;
  }

  Value value() {
    if (tokens.peek().kind() == Token.Kind.TEXT) {
      return new Value.Texts(List.of(tokens.next().text()));
    }
    return tokens.peek().is("{") ? cellArray() : matrix();
  }

  Matrix matrix() {
    return binary(1);
  }

  /** A name with its fields, such as {@code mpc.bus}. */
  Token path() {
    Token first = tokens.name();
    StringBuilder path = new StringBuilder(first.text());
    while (tokens.accept(".")) {
      path.append('.').append(tokens.name().text());
    }
    return new Token(Token.Kind.NAME, path.toString(), first.line(), first.spaced());
  }

  /** Reads {@code (rows, columns)}, or one index into a vector. */
  Cells index(Matrix table) {
    boolean outer = inBrackets;
    inBrackets = false;
    tokens.expect("(");
    Cells cells;
    if (hasSecondIndex()) {
      int[] rows = positions(table.rows());
      tokens.expect(",");
      cells = new Cells(rows, positions(table.columns()));
    } else if (table.rows() <= 1) {
      cells = new Cells(new int[1], positions(table.columns()));
    } else if (table.columns() == 1) {
      cells = new Cells(positions(table.rows()), new int[1]);
    } else {
      throw new ScriptError(tokens.peek().line(), "a table needs a row index and a column index");
    }
    tokens.expect(")");
    inBrackets = outer;
    return cells;
  }

  Matrix charged(Matrix result, int line) {
    charge(result.size(), line);
    return result;
  }

  void charge(long cells, int line) {
    work += cells;
    if (work > MAX_WORK) {
      throw new ScriptError(line, "the file computes far more than any case needs");
    }
  }

  private boolean hasSecondIndex() {
    int nested = 0;
    for (int i = 0; nested >= 0 && tokens.peek(i).kind() != Token.Kind.FILE_END; i++) {
      if (nested == 0 && tokens.peek(i).is(",")) {
        return true;
      }
      nested += tokens.peek(i).nesting();
    }
    return false;
  }

  private int[] positions(int size) {
    if (tokens.accept(":")) {
      return IntStream.range(0, size).toArray();
    }
    int line = tokens.peek().line();
    int outer = extent;
    extent = size;
    Matrix index = matrix();
    extent = outer;
    double[] wanted = index.isLogical() ? Builtins.find(index, line).cells() : index.cells();
    if (Arrays.stream(wanted).anyMatch(each -> each < 1 || each != Math.rint(each))) {
      throw new ScriptError(line, "an index must be a whole number from 1");
    }
    return Arrays.stream(wanted).mapToInt(each -> (int) each - 1).toArray();
  }

  private Matrix binary(int weakest) {
    Matrix left = unary();

    while (Builtins.precedence(tokens.peek()) >= weakest && !startsCell()) {
      Token operator = tokens.next();
      int tighter = Builtins.precedence(operator) + 1;
      Matrix right = binary(tighter);
      left =
          charged(
              operator.is(":") && tokens.accept(":")
                  ? Builtins.range(left, right, binary(tighter), operator.line())
                  : Builtins.apply(operator, left, right),
              operator.line());
    }
    return left;
  }

  /** Inside brackets, {@code a -b} is two cells and {@code a - b} is one. */
  private boolean startsCell() {
    Token next = tokens.peek();
    return inBrackets
        && next.spaced()
        && (next.is("-") || next.is("+"))
        && !tokens.peek(1).spaced();
  }

  private Matrix unary() {
    if (++depth > MAX_DEPTH) {
      throw new ScriptError(
          tokens.peek().line(), "an expression is nested more than " + MAX_DEPTH + " deep");
    }
    Matrix result;
    if (tokens.accept("-")) {
      result = unary().map(cell -> 0 - cell);
    } else if (tokens.accept("~")) {
      result = unary().map(cell -> Builtins.truth(cell == 0)).asLogical();
    } else {
      result = tokens.accept("+") ? unary() : power();
    }
    depth--;
    return charged(result, tokens.peek().line());
  }

  private Matrix power() {
    Matrix base = primary();
    while (tokens.peek().is("^") || tokens.peek().is(".^") || tokens.peek().is("'")) {
      Token operator = tokens.next();
      if (operator.is("'")) {
        base = base.transposed(operator.line());
      } else {
        boolean negative = !tokens.accept("+") && tokens.accept("-");
        base = Builtins.apply(operator, base, primary().map(cell -> negative ? -cell : cell));
      }
      charged(base, operator.line());
    }
    return base;
  }

  private Matrix primary() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NUMBER) {
      tokens.next();
      if (tokens.peek().kind() != Token.Kind.SYMBOL
          && !tokens.peek().endsStatement()
          && !tokens.peek().spaced()) {
        throw new ScriptError(
            first.line(), Report.quote(first.text() + tokens.peek().text()) + " is not a number");
      }
      return Matrix.scalar(
          Double.parseDouble(first.text().replace('d', 'e').replace('D', 'e')), first.line());
    }
    if (extent >= 0 && tokens.accept("end")) {
      return Matrix.scalar(extent, first.line());
    }
    if (first.kind() == Token.Kind.NAME) {
      return named(path());
    }
    if (first.is("[")) {
      return brackets();
    }
    List<Matrix> inner = first.is("(") ? arguments() : List.of();
    if (inner.size() != 1) {
      throw first.unexpected("a number");
    }
    return inner.get(0);
  }

  private Matrix named(Token name) {
    boolean indexed = tokens.peek().is("(") && !(inBrackets && tokens.peek().spaced());
    Value value = variables.get(name.text());
    if (value instanceof Matrix table) {
      if (!indexed) {
        return table;
      }
      Cells cells = index(table);
      return table.select(cells.rows(), cells.columns(), name.line());
    }
    return indexed ? Builtins.call(name, arguments()) : Builtins.constant(name);
  }

  private List<Matrix> arguments() {
    boolean outer = inBrackets;
    inBrackets = false;
    tokens.expect("(");
    List<Matrix> arguments = new ArrayList<>();
    do {
      if (tokens.peek().kind() == Token.Kind.TEXT) {
        throw Builtins.unsupported(tokens.peek());
      }
      arguments.add(matrix());
    } while (tokens.accept(","));
    tokens.expect(")");
    inBrackets = outer;
    return arguments;
  }

  private Matrix brackets() {
    boolean outer = inBrackets;
    inBrackets = true;
    int opened = tokens.next().line();
    MatrixBuilder builder = new MatrixBuilder();
    int line = opened;
    while (!tokens.accept("]")) {
      Token next = tokens.peek();
      if (next.kind() == Token.Kind.FILE_END) {
        throw next.unexpected("the ']' of the table that starts on line " + opened);
      }
      if (!next.endsStatement()) {
        line = next.line();
        builder.add(matrix(), line);
      } else if (!tokens.next().is(",")) {
        builder.endRow(line);
      }
    }
    builder.endRow(line);
    inBrackets = outer;
    return builder.build();
  }

  private Value cellArray() {
    int opened = tokens.next().line();
    List<String> cells = new ArrayList<>();
    while (!tokens.accept("}")) {
      Token next = tokens.next();
      if (next.kind() == Token.Kind.TEXT || next.kind() == Token.Kind.NUMBER) {
        cells.add(next.text());
      } else if (next.kind() == Token.Kind.FILE_END || !next.endsStatement()) {
        throw next.unexpected("a quoted text or the '}' of the list that starts on line " + opened);
      }
    }
    return new Value.Texts(cells);
  }
}

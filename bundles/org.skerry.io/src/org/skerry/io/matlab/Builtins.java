package org.skerry.io.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.skerry.io.Report;

/** The operators, constants and functions that a script may use. */
final class Builtins {
  private Builtins() {}

  /** Higher binds tighter; 0 for what is no binary operator. Powers are handled apart. */
  static int precedence(Token operator) {
    return operator.kind() != Token.Kind.SYMBOL
        ? 0
        : switch (operator.text()) {
          case "||", "|" -> 1;
          case "&&", "&" -> 2;
          case "==", "~=", "<", "<=", ">", ">=" -> 3;
          case ":" -> 4;
          case "+", "-" -> 5;
          case "*", "/", ".*", "./" -> 6;
          default -> 0;
        };
  }

  static Matrix apply(Token operator, Matrix left, Matrix right) {
    boolean cellwise =
        switch (operator.text()) {
          case "*" -> left.isScalar() || right.isScalar();
          case "/" -> right.isScalar();
          case "^", ":" -> left.isScalar() && right.isScalar();
          default -> true;
        };
    if (!cellwise) {
      throw new ScriptError(
          operator.line(), "'" + operator.text() + "' between tables is not supported");
    }
    if (operator.is(":")) {
      return range(left, Matrix.scalar(1, operator.line()), right, operator.line());
    }
    Matrix result = left.combine(right, cellwise(operator.text()), operator.line());
    return precedence(operator) >= 1 && precedence(operator) <= 3 ? result.asLogical() : result;
  }

  static Matrix range(Matrix first, Matrix step, Matrix last, int line) {
    if (!first.isScalar() || !step.isScalar() || !last.isScalar()) {
      throw new ScriptError(line, "a range needs single numbers");
    }
    double steps = step.get(0, 0) == 0 ? -1 : (last.get(0, 0) - first.get(0, 0)) / step.get(0, 0);
    Matrix range = Matrix.filled(1, (long) Math.max(0, steps + 1 + 1e-10), 0, line);
    Arrays.setAll(range.cells(), i -> first.get(0, 0) + i * step.get(0, 0));
    return range;
  }

  private static DoubleBinaryOperator cellwise(String operator) {
    return switch (operator) {
      case "+" -> (a, b) -> a + b;
      case "-" -> (a, b) -> a - b;
      case "*", ".*" -> (a, b) -> a * b;
      case "/", "./" -> (a, b) -> a / b;
      case "^", ".^" -> StrictMath::pow;
      case "==" -> (a, b) -> truth(a == b);
      case "~=" -> (a, b) -> truth(a != b);
      case "<" -> (a, b) -> truth(a < b);
      case "<=" -> (a, b) -> truth(a <= b);
      case ">" -> (a, b) -> truth(a > b);
      case ">=" -> (a, b) -> truth(a >= b);
      case "&", "&&" -> (a, b) -> truth(a != 0 && b != 0);
      default -> (a, b) -> truth(a != 0 || b != 0);
    };
  }

  static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  static Matrix constant(Token name) {
    double value =
        switch (name.text().toLowerCase(Locale.ROOT)) {
          case "pi" -> Math.PI;
          case "inf" -> Double.POSITIVE_INFINITY;
          case "nan" -> Double.NaN;
          case "true" -> 1;
          case "false" -> 0;
          default ->
              throw new ScriptError(
                  name.line(),
                  Report.quote(name.text())
                      + " is not a number, and not a name that has a value here");
        };
    return Matrix.scalar(value, name.line());
  }

  static Matrix call(Token name, List<Matrix> arguments) {
    int line = name.line();
    if (arguments.size() == 1) {
      return ofOne(name, arguments.get(0));
    }
    if (arguments.size() == 2 && (name.is("max") || name.is("min"))) {
      return arguments
          .get(0)
          .combine(arguments.get(1), name.is("max") ? Math::max : Math::min, line);
    }
    if (arguments.size() == 2 && arguments.get(1).isScalar()) {
      Matrix first = arguments.get(0);
      long second = (long) Math.max(0, arguments.get(1).get(0, 0));
      if (name.is("size")) {
        return Matrix.scalar(second == 1 ? first.rows() : first.columns(), line);
      }
      if (first.isScalar() && (name.is("zeros") || name.is("ones"))) {
        return Matrix.filled(
            (long) Math.max(0, first.get(0, 0)), second, truth(name.is("ones")), line);
      }
    }
    throw unsupported(name);
  }

  private static Matrix ofOne(Token name, Matrix only) {
    int line = name.line();
    return switch (name.text()) {
      case "find" -> find(only, line);
      case "size" -> new Matrix(2, new double[] {only.rows(), only.columns()}, new int[] {line});
      case "numel" -> Matrix.scalar(only.size(), line);
      case "length" ->
          Matrix.scalar(only.size() == 0 ? 0 : Math.max(only.rows(), only.columns()), line);
      case "sum" -> reduce(name, only, Double::sum);
      case "max" -> reduce(name, only, Math::max);
      case "min" -> reduce(name, only, Math::min);
      default -> only.map(function(name));
    };
  }

  private static Matrix reduce(Token name, Matrix vector, DoubleBinaryOperator how) {
    if (Math.min(vector.rows(), vector.columns()) != 1) {
      throw unsupported(name);
    }
    return Matrix.scalar(Arrays.stream(vector.cells()).reduce(how).orElseThrow(), name.line());
  }

  static Matrix find(Matrix flags, int line) {
    double[] byColumn = flags.transposed(line).cells();
    double[] found =
        IntStream.range(0, byColumn.length)
            .filter(cell -> byColumn[cell] != 0)
            .mapToDouble(cell -> cell + 1)
            .toArray();
    return new Matrix(found.length, found, new int[] {line}).transposed(line);
  }

  private static DoubleUnaryOperator function(Token name) {
    return switch (name.text().toLowerCase(Locale.ROOT)) {
      case "sqrt" -> StrictMath::sqrt;
      case "sin" -> StrictMath::sin;
      case "cos" -> StrictMath::cos;
      case "tan" -> StrictMath::tan;
      case "asin" -> StrictMath::asin;
      case "acos" -> StrictMath::acos;
      case "atan" -> StrictMath::atan;
      case "exp" -> StrictMath::exp;
      case "log" -> StrictMath::log;
      case "abs" -> Math::abs;
      case "floor" -> Math::floor;
      case "ceil" -> Math::ceil;
      case "round" -> cell -> Math.copySign(Math.floor(Math.abs(cell) + 0.5), cell);
      default -> throw unsupported(name);
    };
  }

  static ScriptError unsupported(Token name) {
    return new ScriptError(
        name.line(),
        "cannot evaluate "
            + Report.quote(name.text())
            + ". Load the case in MATPOWER and write it out with savecase");
  }
}

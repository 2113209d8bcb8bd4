package org.skerry.io.dss.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.skerry.io.text.Numbers;

/** OpenDSS's calculator, in which angles are degrees. */
final class ReversePolish {
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "/", (a, b) -> a / b,
          "^", Math::pow,
          "atan2", (a, b) -> Math.toDegrees(Math.atan2(a, b)));

  private ReversePolish() {}

  /** NaN when the words are no calculation. */
  static double evaluate(List<String> words) {
    Deque<Double> stack = new ArrayDeque<>();
    for (String word : words) {
      double number = word.equals("pi") ? Math.PI : Numbers.parse(word);
      if (!Double.isNaN(number)) {
        stack.push(number);
      } else if (stack.isEmpty()) {
        return Double.NaN;
      } else if (stack.size() > 1 && (BINARY.containsKey(word) || word.equals("swap"))) {
        double last = stack.pop();
        double first = stack.pop();
        if (word.equals("swap")) {
          stack.push(last);
        }
        stack.push(BINARY.getOrDefault(word, (a, b) -> a).applyAsDouble(first, last));
      } else {
        double result = apply(word, stack.pop());
        if (Double.isNaN(result)) {
          return result;
        }
        stack.push(result);
      }
    }
    return stack.isEmpty() ? Double.NaN : stack.pop();
  }

  private static double apply(String function, double x) {
    return switch (function) {
      case "sqr" -> x * x;
      case "sqrt" -> Math.sqrt(x);
      case "inv" -> 1 / x;
      case "ln" -> Math.log(x);
      case "log10" -> Math.log10(x);
      case "exp" -> Math.exp(x);
      case "sin" -> Math.sin(Math.toRadians(x));
      case "cos" -> Math.cos(Math.toRadians(x));
      case "tan" -> Math.tan(Math.toRadians(x));
      case "asin" -> Math.toDegrees(Math.asin(x));
      case "acos" -> Math.toDegrees(Math.acos(x));
      case "atan" -> Math.toDegrees(Math.atan(x));
      default -> Double.NaN;
    };
  }
}

package org.skerry.io.dss.syntax;

import java.util.List;
import java.util.Locale;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.io.text.Numbers;
import org.skerry.model.files.FileProblem;

/** A value of a statement. Its name is empty when it is given by position. */
public record Argument(String name, String text, boolean wrapped, Place place) {
  /**
   * OpenDSS has no limit, but no line has this many conductors or transformer this many windings.
   */
  private static final int MOST_COUNT = 64;

  public Argument named(String other) {
    return new Argument(other, text, wrapped, place);
  }

  public Argument holding(String other) {
    return new Argument(name, other, wrapped, place);
  }

  public String lower() {
    return text.toLowerCase(Locale.ROOT);
  }

  public boolean startsWith(String start) {
    return text.regionMatches(true, 0, start, 0, start.length());
  }

  /** In brackets it may be reverse Polish arithmetic. */
  public double number() throws FileProblem {
    double value = Numbers.parse(text);
    if (Double.isNaN(value) && wrapped) {
      value = ReversePolish.evaluate(words());
    }
    if (!Double.isFinite(value)) {
      throw wrong("a number");
    }
    return value;
  }

  public double positive() throws FileProblem {
    double value = number();
    if (value <= 0) {
      throw wrong("above 0");
    }
    return value;
  }

  public double powerFactor() throws FileProblem {
    double value = number();
    if (Math.abs(value) > 1) {
      throw wrong("from -1 to 1");
    }
    return value;
  }

  /** Of phases, conductors or windings. */
  public int count() throws FileProblem {
    return whole(1, MOST_COUNT);
  }

  public int whole(int least, int most) throws FileProblem {
    double value = number();
    if (value != Math.rint(value) || value < least || value > most) {
      throw wrong("a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  public boolean flag() throws FileProblem {
    if (startsWith("y") || startsWith("t")) {
      return true;
    }
    if (!startsWith("n") && !startsWith("f")) {
      if (!text.equals("0") && !text.equals("1")) {
        throw wrong("yes or no");
      }
      place.warn("OpenDSS reads a digit as no, and so does Skerry; write yes or no");
    }
    return false;
  }

  public boolean isDelta() {
    return startsWith("d") || startsWith("ll");
  }

  /** The items of an array, which may be wrapped in their turn. */
  public List<Argument> items() {
    return new Statement(text.replace('|', ' '), place)
        .arguments().stream().map(item -> item.named(name)).toList();
  }

  public double[] numbers() throws FileProblem {
    List<Argument> items = items();
    double[] values = new double[items.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = items.get(i).number();
    }
    return values;
  }

  private List<String> words() {
    return List.of(lower().split("[\\s,]+"));
  }

  public FileProblem wrong(String wanted) {
    String subject = name.isEmpty() ? "the value" : name;
    return place.refuse(subject + " must be " + wanted + ", not " + Report.quote(text));
  }
}

package org.skerry.io.exchange.psse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skerry.io.Report;
import org.skerry.io.exchange.Figures;
import org.skerry.model.Element;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.files.FileProblem;

/** One line of a RAW file. A field that is empty or left out takes its default. */
record Fields(List<String> texts, int line, Report report) {
  /** Commas or blanks divide the fields, quotes hold text, and a slash starts a comment. */
  static Fields split(String text, int line, Report report) throws FileProblem {
    List<String> fields = new ArrayList<>();
    boolean afterField = false;
    int at = 0;
    while (at < text.length() && text.charAt(at) != '/') {
      char next = text.charAt(at);
      int end = at + 1;
      if (next == ',') {
        if (!afterField) {
          fields.add("");
        }
        afterField = false;
      } else if (next == '\'' || next == '"') {
        end = closingQuote(text, at) + 1;
        if (end == 0) {
          throw report.refuse(line, "a quote is not closed");
        }
        fields.add(text.substring(at + 1, end - 1).strip());
        afterField = true;
      } else if (!isBlank(next)) {
        while (end < text.length() && !ends(text.charAt(end))) {
          end++;
        }
        fields.add(text.substring(at, end));
        afterField = true;
      }
      at = end;
    }
    return new Fields(fields, line, report);
  }

  /** A quote in the middle of a word, as in O'HARE, belongs to the name. */
  private static int closingQuote(String text, int opening) {
    int at = text.indexOf(text.charAt(opening), opening + 1);
    while (at >= 0 && at + 1 < text.length() && !ends(text.charAt(at + 1))) {
      at = text.indexOf(text.charAt(opening), at + 1);
    }
    return at;
  }

  private static boolean ends(char next) {
    return next == ',' || next == '/' || isBlank(next);
  }

  private static boolean isBlank(char next) {
    return next <= ' ' || Character.isSpaceChar(next);
  }

  /** Whether this is all that the line holds. */
  boolean isOnly(String text) {
    return text(0).equalsIgnoreCase(text) && texts.stream().skip(1).allMatch(String::isEmpty);
  }

  String text(int index) {
    return index < texts.size() ? IntegrityRule.storable(texts.get(index)) : "";
  }

  double number(int index, String name) throws FileProblem {
    if (text(index).isEmpty()) {
      throw refuse(name + " is missing");
    }
    return number(index, name, 0);
  }

  double number(int index, String name, double otherwise) throws FileProblem {
    String text = text(index);
    return text.isEmpty()
        ? otherwise
        : Figures.parse(text)
            .orElseThrow(() -> refuse(name + " must be a number, not " + Report.quote(text)));
  }

  double kilo(int index, String name) throws FileProblem {
    return Figures.kilo(number(index, name, 0));
  }

  /** A whole number from {@code least} to {@code most}. */
  int code(int index, String name, int otherwise, int least, int most) throws FileProblem {
    double value = number(index, name, otherwise);
    if (value != Math.rint(value) || value < least || value > most) {
      throw refuse(
          name
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + Report.quote(text(index)));
    }
    return (int) value;
  }

  boolean isOn(int index, String name) throws FileProblem {
    return code(index, name, 1, 0, 1) == 1;
  }

  /** A minus sign marks the metered end. */
  String busId(int index, String name) throws FileProblem {
    number(index, name);
    return String.valueOf(Math.abs(code(index, name, 0, -Integer.MAX_VALUE, Integer.MAX_VALUE)));
  }

  /** Tells apart the elements at one bus, or between two. */
  String suffix(int index) {
    return "-" + (text(index).isEmpty() ? "1" : text(index));
  }

  /** Returns the element, unless its numbers make no sense. */
  <T extends Element> T checked(T element) throws FileProblem {
    Optional<String> objection = Figures.objection(element);
    if (objection.isPresent()) {
      throw refuse(objection.get());
    }
    return element;
  }

  void warn(String message) {
    report.warn(line, message);
  }

  FileProblem refuse(String cause) {
    return report.refuse(line, cause);
  }
}

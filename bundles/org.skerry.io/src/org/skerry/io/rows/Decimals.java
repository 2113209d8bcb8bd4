package org.skerry.io.rows;

import java.util.regex.Pattern;
import org.skerry.io.text.Numbers;

/** Reads 1234.5, 1234,5, 1.234,5 and 1 234,5, and tells what 1,234 means from its neighbours. */
final class Decimals {
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT =
      Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(,\\d{3}){1,5})(\\.\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern COMMA =
      Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3}){1,5})(,\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern GROUP_GAP =
      Pattern.compile("(?<=\\d)[ '\u2019\u00A0\u202F\u2009](?=\\d{3}(?!\\d))");

  /** The decimal marks that some cells plainly show. */
  enum Mark {
    UNSEEN,
    POINT,
    COMMA,
    BOTH;

    Mark and(Mark other) {
      return values()[ordinal() | other.ordinal()];
    }
  }

  private Decimals() {}

  /** With no gaps between groups of digits, and a plain minus sign. */
  static String plain(String text) {
    return GROUP_GAP.matcher(text).replaceAll("").replace('\u2212', '-');
  }

  static boolean isAmbiguous(String text) {
    int mark = text.length() - 4;
    return mark > 0
        && mark < 5
        && !Character.isDigit(text.charAt(mark))
        && EITHER.matcher(text).matches();
  }

  static Mark markOf(String text) {
    if (text.length() < 2 || text.indexOf('.') < 0 && text.indexOf(',') < 0 || isAmbiguous(text)) {
      return Mark.UNSEEN;
    }
    if (POINT.matcher(text).matches()) {
      return Mark.POINT;
    }
    return COMMA.matcher(text).matches() ? Mark.COMMA : Mark.UNSEEN;
  }

  static double parse(String text, Mark mark) {
    return switch (mark) {
      case POINT -> Numbers.parse(text.replace(",", ""));
      case COMMA -> Numbers.parse(text.replace(".", "").replace(',', '.'));
      default -> Numbers.parse(text);
    };
  }
}

package org.skerry.io.excel;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.skerry.io.text.Numbers;
import org.skerry.io.text.Xml;

/** Number formats, as far as they change what a number means: percentages, dates and times. */
final class CellStyles {
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final Pattern LITERALS =
      Pattern.compile(
          "\"[^\"]*+\"|\\\\.|[_*].|\\[[^\\]hms]*+\\]|\\[(?![hms]++\\])[^\\]]*+\\]|general");

  private enum Meaning {
    PLAIN,
    PERCENT,
    MOMENT
  }

  private final Map<String, Meaning> formats = new HashMap<>();
  private final List<Meaning> styles = new ArrayList<>();
  private boolean amongCellStyles;

  CellStyles() {
    List.of("9", "10").forEach(id -> formats.put(id, Meaning.PERCENT));
    List.of("14", "15", "16", "17", "18", "19", "20", "21", "22", "45", "46", "47")
        .forEach(id -> formats.put(id, Meaning.MOMENT));
  }

  /** Each element of styles.xml in turn. */
  void take(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "numFmt" -> {
        if (styles.isEmpty()) {
          formats.put(Xml.attribute(xml, "numFmtId"), meaning(Xml.attribute(xml, "formatCode")));
        }
      }
      case "cellXfs" -> amongCellStyles = true;
      case "cellStyleXfs" -> amongCellStyles = false;
      case "xf" -> {
        if (amongCellStyles) {
          styles.add(formats.getOrDefault(Xml.attribute(xml, "numFmtId"), Meaning.PLAIN));
        }
      }
      default -> {}
    }
  }

  private static Meaning meaning(String code) {
    String bare =
        code.length() > 255 ? "" : LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("%")) {
      return Meaning.PERCENT;
    }
    return bare.chars().anyMatch(c -> "ydhms".indexOf(c) >= 0) ? Meaning.MOMENT : Meaning.PLAIN;
  }

  /** A number that a spreadsheet has turned into a date must not pass for that day's serial. */
  String show(String value, double style) {
    double number = Numbers.parse(value);
    if (Double.isNaN(number)) {
      return value;
    }
    Meaning meaning = style >= 0 && style < styles.size() ? styles.get((int) style) : Meaning.PLAIN;
    if (meaning == Meaning.MOMENT && Math.abs(number) < 3e6) {
      return DAY_ZERO.plusSeconds(Math.round(number * 86_400)).toString();
    }
    return meaning == Meaning.PERCENT ? Numbers.text(number * 100) + "%" : Numbers.text(number);
  }
}

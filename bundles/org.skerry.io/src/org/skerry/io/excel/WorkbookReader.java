package org.skerry.io.excel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.io.rows.Sheet;
import org.skerry.io.text.Numbers;
import org.skerry.io.text.Xml;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/** Reads the values that a workbook's sheets show. */
public final class WorkbookReader {
  public static final String WORKBOOK = "xl/workbook.xml";

  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_SHEETS = 1000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private interface Handler {
    void element(XMLStreamReader xml) throws XMLStreamException, FileProblem;
  }

  private final Input input;
  private final Report report;
  private final List<String> strings = new ArrayList<>();
  private final CellStyles styles = new CellStyles();
  private long cells;

  public WorkbookReader(Input input, Report report) {
    this.input = input;
    this.report = report;
  }

  public List<Sheet> sheets() throws FileProblem {
    Map<String, String> sheetParts = new HashMap<>();
    Map<String, String> otherParts = new HashMap<>();
    each(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = Xml.attribute(xml, "Target");
          String type = Xml.attribute(xml, "Type");
          (type.endsWith("/worksheet") ? sheetParts : otherParts)
              .put(
                  type.endsWith("/worksheet")
                      ? Xml.attribute(xml, "Id")
                      : type.substring(type.lastIndexOf('/') + 1),
                  target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
    if (otherParts.containsKey("sharedStrings")) {
      each(otherParts.getOrDefault("sharedStrings", ""), this::addString);
    }
    if (otherParts.containsKey("styles")) {
      each(otherParts.getOrDefault("styles", ""), styles::take);
    }
    Map<String, String> names = new LinkedHashMap<>();
    each(
        WORKBOOK,
        xml -> {
          if (xml.getLocalName().equals("sheet")
              && sheetParts.containsKey(Xml.attribute(xml, "id"))) {
            names.put(
                sheetParts.getOrDefault(Xml.attribute(xml, "id"), ""), Xml.attribute(xml, "name"));
          }
        });
    if (names.size() > MOST_SHEETS) {
      throw report.refuse("it has more than the limit of " + MOST_SHEETS + " sheets");
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, String> name : names.entrySet()) {
      sheets.add(sheet(name.getKey(), name.getValue(), 0.5 * sheets.size() / names.size()));
    }
    return sheets;
  }

  private void each(String part, Handler handler) throws FileProblem {
    if (!input.entries().contains(part)) {
      throw report.refuse("the workbook is damaged: it lacks " + Report.quote(part));
    }
    try {
      XMLStreamReader xml = Xml.reader(TextDecoder.decode(input.bytes(part)));
      while (Xml.nextElement(xml)) {
        handler.element(xml);
      }
    } catch (XMLStreamException e) {
      throw report.in(part).refuse("the workbook is damaged: " + Xml.cause(e));
    }
  }

  private void addString(XMLStreamReader xml) throws XMLStreamException, FileProblem {
    if (xml.getLocalName().equals("si")) {
      count(1, report, 0);
      strings.add(unescape(texts(xml).getOrDefault("t", "")));
    }
  }

  /** The text of each kind of element inside this one, without readings for Japanese. */
  private static Map<String, String> texts(XMLStreamReader xml) throws XMLStreamException {
    Map<String, StringBuilder> texts = new HashMap<>(4);
    Deque<String> open = new ArrayDeque<>(List.of(""));
    while (!open.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.push(open.element().equals("rPh") ? "rPh" : xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        texts.computeIfAbsent(open.element(), key -> new StringBuilder()).append(xml.getText());
      }
    }
    Map<String, String> plain = new HashMap<>(4);
    texts.forEach((name, text) -> plain.put(name, text.toString()));
    return plain;
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private void count(int more, Report part, int row) throws FileProblem {
    cells += more;
    if (cells > Sheet.MOST_CELLS) {
      throw part.refuse(row, "it passes the limit of " + Sheet.MOST_CELLS + " cells");
    }
  }

  private Sheet sheet(String part, String name, double share) throws FileProblem {
    Report here = report.inSheet(name);
    List<Sheet.Cells> rows = new ArrayList<>();
    int[] column = {0};
    each(
        part,
        xml -> {
          if (xml.getLocalName().equals("row")) {
            double stated = Numbers.parse(Xml.attribute(xml, "r"));
            int last = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line();
            if (!rows.isEmpty() && rows.get(rows.size() - 1).isBlank()) {
              rows.remove(rows.size() - 1);
            }
            rows.add(
                new Sheet.Cells(
                    stated > 0 ? (int) stated : last + 1, new ArrayList<>(), new BitSet()));
            column[0] = 0;
            if (rows.size() % 1024 == 1) {
              report.progress("Reading " + name, share);
            }
          } else if (xml.getLocalName().equals("c") && !rows.isEmpty()) {
            column[0] = addCell(xml, rows.get(rows.size() - 1), column[0], here) + 1;
          }
        });
    rows.removeIf(Sheet.Cells::isBlank);
    return new Sheet(name, here, rows, false);
  }

  /** Returns the cell's column. */
  private int addCell(XMLStreamReader xml, Sheet.Cells row, int next, Report here)
      throws XMLStreamException, FileProblem {
    int column = column(Xml.attribute(xml, "r"), next);
    if (column < next || column >= MOST_COLUMNS) {
      throw here.refuse(row.line(), "the workbook is damaged: a cell is out of place");
    }
    String type = Xml.attribute(xml, "t");
    double style = Numbers.parse(Xml.attribute(xml, "s"));
    Map<String, String> content = texts(xml);
    String value = content.getOrDefault("v", "").strip();
    boolean numeric = type.isEmpty() || type.equals("n");
    String text =
        switch (type) {
          case "s" -> shared(value, new Place(here, row.line()));
          case "inlineStr" -> unescape(content.getOrDefault("t", ""));
          case "b" -> value.equals("1") ? "true" : "false";
          default -> numeric ? styles.show(value, style) : unescape(value);
        };
    if (numeric && value.isEmpty() && content.containsKey("f")) {
      throw here.refuse(
          row.line(),
          "a formula has no saved result; open the workbook in a spreadsheet program and save it");
    }
    if (!text.isEmpty()) {
      count(column + 1 - row.texts().size(), here, row.line());
      row.texts().addAll(Collections.nCopies(column - row.texts().size(), ""));
      row.texts().add(text);
      row.typed().set(column, numeric);
    }
    return column;
  }

  private String shared(String value, Place place) throws FileProblem {
    double index = Numbers.parse(value);
    if (!value.isEmpty() && !(index >= 0 && index < strings.size())) {
      throw place.refuse("the workbook is damaged: a cell refers to no text");
    }
    return value.isEmpty() ? "" : strings.get((int) index);
  }

  /** From a reference such as AB12, counted from 0. */
  private static int column(String reference, int otherwise) {
    int column = 0;
    for (int i = 0;
        i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i));
        i++) {
      column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column == 0 ? otherwise : column - 1;
  }
}

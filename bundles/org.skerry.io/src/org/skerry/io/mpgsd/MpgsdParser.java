package org.skerry.io.mpgsd;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.skerry.io.Report;
import org.skerry.model.files.FileProblem;

/** Reads rows of whole numbers, split by blanks, or as a spreadsheet saves them. */
final class MpgsdParser {
  private static final String SEPARATORS = " \t,;\"\u00A0\f";
  private static final long MAX_WEIGHT = 10_000_000_000L;

  private final Report report;
  private final Iterator<String> lines;
  private final List<String> fields = new ArrayList<>();
  private String row = "";
  private int line;

  MpgsdParser(String text, Report report) {
    this.report = report;
    lines = text.lines().iterator();
  }

  MpgsdGraph parse() throws FileProblem {
    boolean found = advance();
    while (found
        && row.codePoints().anyMatch(Character::isLetter)
        && !fields.get(0).matches("-?\\d+")) {
      report.warn(line, "skipped as a title: " + Report.quote(row));
      found = advance();
    }
    if (!found) {
      throw report.refuse("it has no line with the numbers of nodes and edges");
    }
    requireFields(2, "the numbers of nodes and edges");
    long nodes = number(0, 0, Integer.MAX_VALUE, "the number of nodes");
    long edges = number(1, 0, Integer.MAX_VALUE, "the number of edges");
    // Grown as rows come, since the header may claim anything.
    LongStream.Builder weights = LongStream.builder();
    for (int node = 0; node < nodes; node++) {
      requireRow(node, nodes, "nodes");
      requireFields(1, "one weight, for node " + node);
      weights.add(number(0, -MAX_WEIGHT, MAX_WEIGHT, "a weight"));
    }
    IntStream.Builder ends = IntStream.builder();
    for (int edge = 0; edge < edges; edge++) {
      requireRow(edge, edges, "edges");
      requireFields(2, "the two nodes of an edge");
      ends.add((int) number(0, 0, nodes - 1, "a node"))
          .add((int) number(1, 0, nodes - 1, "a node"));
    }
    if (advance()) {
      throw report.refuse(
          line,
          "there is more than the "
              + nodes
              + " nodes and "
              + edges
              + " edges that the first line announces");
    }
    return new MpgsdGraph(weights.build().toArray(), ends.build().toArray());
  }

  private boolean advance() {
    fields.clear();
    while (fields.isEmpty() && lines.hasNext()) {
      line++;
      row = lines.next();
      int comment = row.indexOf('#');
      row = (comment < 0 ? row : row.substring(0, comment)).replace('\u2212', '-');
      for (StringTokenizer parts = new StringTokenizer(row, SEPARATORS); parts.hasMoreTokens(); ) {
        fields.add(parts.nextToken());
      }
    }
    return !fields.isEmpty();
  }

  private void requireRow(int read, long announced, String what) throws FileProblem {
    if (!advance()) {
      throw report.refuse(
          line, "the file ends after " + read + " of its " + announced + " " + what);
    }
  }

  private void requireFields(int count, String what) throws FileProblem {
    if (fields.size() != count) {
      throw report.refuse(line, "expected " + what + ", but found " + Report.quote(row.strip()));
    }
  }

  private long number(int field, long least, long most, String what) throws FileProblem {
    String text = fields.get(field);
    try {
      // "12.0" is twelve, but "12.000" might be twelve thousand.
      long value = Long.parseLong(text.indexOf('.') < 0 ? text : text.replaceFirst("\\.00?$", ""));
      if (value >= least && value <= most) {
        return value;
      }
      throw report.refuse(line, what + " must be from " + least + " to " + most + ", not " + value);
    } catch (NumberFormatException e) {
      throw report.refuse(line, what + " must be a whole number, not " + Report.quote(text));
    }
  }
}

package org.skerry.io.exchange.psse;

import java.util.Iterator;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.Report;
import org.skerry.model.files.FileProblem;

/** Walks the lines of a RAW file. A record 0 ends a section, and Q the file. */
final class Records {
  private static final int LINES_A_REPORT = 4096;

  interface Reader {
    void read(Fields record) throws FileProblem;
  }

  private final Iterator<String> lines;
  private final double length;
  private final Report report;
  private int line;
  private long read;
  private String lastLine = "";
  private boolean ended;
  private @Nullable Fields ahead;

  Records(String text, Report report) {
    lines = text.lines().iterator();
    length = text.length() + 1;
    this.report = report;
  }

  static boolean isIgnored(String line) {
    return line.isBlank() || line.stripLeading().startsWith("@!");
  }

  /** A title is free text, and may be blank. */
  String title() {
    return lines.hasNext() ? nextLine().strip() : "";
  }

  private String nextLine() {
    if (++line % LINES_A_REPORT == 0) {
      report.progress("Reading", read / length);
    }
    lastLine = lines.next();
    read += lastLine.length() + 1;
    return lastLine;
  }

  /** With its comment. */
  String lastLine() {
    return lastLine;
  }

  /** The next record, which stays the next. */
  Optional<Fields> peek() throws FileProblem {
    while (ahead == null && lines.hasNext()) {
      String text = nextLine();
      if (!isIgnored(text)) {
        Fields fields = Fields.split(text, line, report);
        ahead = fields.texts().isEmpty() ? null : fields;
      }
    }
    Fields next = ahead;
    return next == null ? Optional.empty() : Optional.of(next);
  }

  Fields next(String section) throws FileProblem {
    Fields next =
        peek()
            .orElseThrow(
                () -> report.refuse(line, "the file is cut short in its " + section + " data"));
    ahead = null;
    return next;
  }

  void section(String name, Reader reader) throws FileProblem {
    while (!ended) {
      Fields record = next(name);
      ended = record.isOnly("Q");
      if (ended || record.isOnly("0")) {
        return;
      }
      reader.read(record);
    }
  }

  /** Some programs write no more sections than they fill, and no Q. */
  void laterSection(String name, Reader reader) throws FileProblem {
    if (!ended && peek().isEmpty()) {
      ended = true;
      report.warn(
          line, "the file ends before its " + name + " data, with no Q; it may be cut short");
    }
    section(name, reader);
  }

  boolean hasMore() throws FileProblem {
    return !ended && peek().isPresent();
  }
}

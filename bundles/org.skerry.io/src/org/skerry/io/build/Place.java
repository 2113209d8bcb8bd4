package org.skerry.io.build;

import org.skerry.io.Report;
import org.skerry.model.files.FileProblem;

/** Where something stands in a file. Line 0 is the whole file. */
public record Place(Report report, int line, String subject) {
  public Place(Report report, int line) {
    this(report, line, "");
  }

  /** The subject is left out, so that repeats are counted as one warning. */
  public void warn(String message) {
    report.warn(line, message);
  }

  public FileProblem refuse(String cause) {
    return report.refuse(line, subject.isEmpty() ? cause : subject + ": " + cause);
  }
}

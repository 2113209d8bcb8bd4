package org.skerry.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.skerry.solver.Progress;

/** Shows the share done on a terminal's last line, and passes on Ctrl+C. */
final class StudyProgress implements Progress, AutoCloseable {
  private static final String LINE = "\r%3d%% done. Ctrl+C stops, with the results so far.";

  private final PrintWriter err;
  private final boolean onTerminal = System.console() != null;
  private int shown = -1;

  StudyProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public boolean isCancelled() {
    return Interruption.SIGNAL.isCancelled();
  }

  @Override
  public void worked(double share) {
    Interruption.SIGNAL.worked(share);
    int percent = (int) (100 * share);
    if (onTerminal && percent != shown) {
      shown = percent;
      err.printf(Locale.ROOT, LINE, percent);
    }
  }

  @Override
  public void close() {
    if (shown >= 0) {
      err.printf("\r%s\r", " ".repeat(LINE.length()));
    }
  }
}

package org.skerry.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One line that is redrawn while a solver works, and wiped before anything else is printed. */
final class ProgressLine {
  /**
   * The launcher knows whether standard error is a terminal; Java 17 can only ask about the rest.
   */
  static final ProgressLine TERMINAL =
      new ProgressLine(
          System.err,
          Optional.ofNullable(System.getProperty("skerry.terminal"))
              .map(Boolean::parseBoolean)
              .orElseGet(() -> System.console() != null));

  private static final int BAR = 30;

  private final PrintStream terminal;
  private final boolean wanted;
  private String shown = "";

  ProgressLine(PrintStream terminal, boolean wanted) {
    this.terminal = terminal;
    this.wanted = wanted;
  }

  void show(double share) {
    if (wanted) {
      int percent = (int) (100 * Math.max(0, Math.min(1, share)));
      int done = percent * BAR / 100;
      draw(
          String.format(
              Locale.ROOT,
              "[%s%s] %3d%%  Ctrl+C stops early",
              "#".repeat(done),
              ".".repeat(BAR - done),
              percent));
    }
  }

  private synchronized void draw(String line) {
    if (!line.equals(shown)) {
      terminal.print("\r" + line);
      terminal.flush();
      shown = line;
    }
  }

  synchronized void erase() {
    if (!shown.isEmpty()) {
      terminal.print("\r" + " ".repeat(shown.length()) + "\r");
      terminal.flush();
      shown = "";
    }
  }

  /** A stream that wipes the line before it writes. */
  OutputStream around(OutputStream stream) {
    return new Wiping(stream);
  }

  @NonNullByDefault({})
  private final class Wiping extends FilterOutputStream {
    Wiping(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      erase();
      out.write(bytes, start, length);
    }
  }
}

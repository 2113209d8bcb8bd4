package org.skerry.io.dss.parts;

import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.files.FileProblem;

/** Where a part meets a bus, written as {@code 671.1.3}. */
public final class Terminal {
  private static final long ALL_CONDUCTORS = -1;

  private String bus = "";
  private String nodes = "";
  private long openConductors;

  void connect(Argument value) throws FileProblem {
    int dot = value.text().indexOf('.');
    bus = dot < 0 ? value.text() : value.text().substring(0, dot);
    nodes = dot < 0 ? "" : value.text().substring(dot + 1);
    if (bus.isBlank()) {
      throw value.wrong("a bus's name");
    }
  }

  /** Empty when none was given. */
  public String bus() {
    return bus;
  }

  /** How many of its first conductors are on phases, not on ground or a neutral. */
  public int phasesAmong(int conductors) {
    String[] given = nodes.isEmpty() ? new String[0] : nodes.split("\\.");
    int count = 0;
    for (int i = 0; i < conductors; i++) {
      boolean onPhase =
          i < given.length ? given[i].length() == 1 && "123".contains(given[i]) : i < 3;
      count += onPhase ? 1 : 0;
    }
    return count;
  }

  /** For a single-phase device, whose second conductor is grounded unless it is named. */
  boolean spansPhases() {
    return nodes.contains(".") && phasesAmong(2) == 2;
  }

  /** Whether one of two named conductors is on ground or a neutral, whatever {@code conn} says. */
  boolean isEarthed() {
    return nodes.contains(".") && phasesAmong(2) == 1;
  }

  /** Conductor 0 means all. */
  public void setOpen(int conductor, boolean open, int conductors) {
    long mask = conductor == 0 ? ALL_CONDUCTORS : 1L << conductor - 1;
    openConductors = (open ? openConductors | mask : openConductors & ~mask) & lowBits(conductors);
  }

  public boolean isOpen() {
    return openConductors != 0;
  }

  public boolean isPartlyOpen(int conductors) {
    return isOpen() && openConductors != lowBits(conductors);
  }

  private static long lowBits(int count) {
    return ALL_CONDUCTORS >>> Long.SIZE - count;
  }
}

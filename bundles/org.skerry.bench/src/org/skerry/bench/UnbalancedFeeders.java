package org.skerry.bench;

import java.util.Locale;
import java.util.Random;

/**
 * Writes copies of a random feeder as an OpenDSS script. Each has a three-phase trunk with three
 * generators, and single-phase laterals, half of them on phase A. An open tie joins it to the next.
 */
final class UnbalancedFeeders {
  private static final int BUSES = 1000;
  private static final int TRUNK = 150;
  private static final double NEW_LATERAL = 0.15;
  private static final int[] PHASES = {1, 1, 2, 3};

  /** Each one's bus, and its kW. */
  private static final int[][] GENERATORS = {{30, 900}, {90, 700}, {140, 500}};

  private final StringBuilder script = new StringBuilder();

  private UnbalancedFeeders() {}

  static String script(int copies, long seed) {
    UnbalancedFeeders writer = new UnbalancedFeeders();
    writer.add("New Circuit.copies bus1=head basekv=12.47");
    writer.add("New LineCode.trunk nphases=3 r1=0.3 x1=0.4 r0=0.6 x0=1.4 c1=9 c0=4 units=km");
    writer.add("New LineCode.lateral nphases=1 r1=0.8 x1=0.6 r0=0.8 x0=0.6 units=km");
    for (int copy = 0; copy < copies; copy++) {
      writer.addFeeder("f" + copy + "_", new Random(seed));
      if (copy > 0) {
        writer.add(
            "New Line.tie%d bus1=f%d_%d bus2=f%1$d_10 switch=yes enabled=no",
            copy, copy - 1, TRUNK - 1);
      }
    }
    writer.add("Set VoltageBases=[12.47]");
    writer.add("CalcVoltageBases");
    return writer.script.toString();
  }

  private void add(String format, Object... values) {
    script.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private void addFeeder(String name, Random random) {
    add("New Line.%s0 bus1=head bus2=%1$s0 switch=yes", name);
    for (int bus = 1; bus < TRUNK; bus++) {
      int parent = random.nextInt(Math.max(0, bus - 6), bus);
      add(
          "New Line.%s%d bus1=%1$s%d bus2=%1$s%2$d linecode=trunk length=0.1 units=km",
          name, bus, parent);
    }
    int[] phases = new int[BUSES];
    for (int bus = TRUNK; bus < BUSES; bus++) {
      boolean first = bus == TRUNK || random.nextDouble() < NEW_LATERAL;
      int parent = first ? random.nextInt(1, TRUNK) : random.nextInt(Math.max(TRUNK, bus - 4), bus);
      phases[bus] = first ? PHASES[random.nextInt(PHASES.length)] : phases[parent];
      add(
          "New Line.%s%d phases=1 bus1=%1$s%d.%d bus2=%1$s%2$d.%4$d linecode=lateral length=0.08 units=km",
          name, bus, parent, phases[bus]);
      add(
          "New Load.%s%d phases=1 bus1=%1$s%2$d.%d kv=7.2 kw=%.2f pf=0.95",
          name, bus, phases[bus], random.nextDouble(2, 9));
    }
    for (int[] each : GENERATORS) {
      add(
          "New Generator.%s%d bus1=%1$s%2$d kv=12.47 kw=%d kva=%d",
          name, each[0], each[1], each[1] * 5 / 4);
    }
  }
}

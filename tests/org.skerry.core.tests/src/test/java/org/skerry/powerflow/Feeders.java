package org.skerry.powerflow;

import java.util.Random;
import java.util.SplittableRandom;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.GridFactory;
import org.skerry.model.Load;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.testing.Networks;

/** Random connected networks with impedances, lightly enough loaded to have a solution. */
public final class Feeders {
  private Feeders() {}

  public static Networks random(long seed, int mostBuses) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Networks network = new Networks();
    int buses = 2 + random.nextInt(mostBuses - 1);
    for (int i = 0; i < buses; i++) {
      network.addBus(random.nextDouble() * 120 - 15);
      equip(network, i, random);
    }
    network.source(0, random.nextBoolean() ? SourceKind.GRID : SourceKind.GENERATOR, 100 * buses);
    int loops = random.nextInt(3);
    for (int i = 1; i < buses + loops; i++) {
      int near = i < buses ? i : 1 + random.nextInt(buses - 1);
      int far = random.nextInt(near);
      Branch line = random.nextBoolean() ? network.line(near, far) : network.line(far, near);
      if (i == 1 || random.nextInt(5) > 0) {
        line.setResistanceOhm(0.1 + random.nextDouble());
        line.setReactanceOhm(0.1 + random.nextDouble());
        line.setSusceptanceMicroS(100 * random.nextDouble());
        line.setRatingKva(random.nextInt(3) == 0 ? 100 + random.nextInt(400) : 0);
      }
      if (loops == 0 && random.nextInt(5) == 0) {
        line.setKind(BranchKind.TRANSFORMER);
        line.setTapRatio(0.98 + 0.04 * random.nextDouble());
        line.setPhaseShiftDegrees(30 * random.nextInt(12));
      }
    }
    return network;
  }

  private static void equip(Networks network, int bus, Random random) {
    Load load = network.load(bus);
    load.setKvar(load.getKw() * random.nextDouble() / 2);
    load.setConstantCurrentShare(random.nextInt(3) / 4.0);
    load.setConstantImpedanceShare(random.nextInt(3) / 4.0);
    if (random.nextInt(6) == 0) {
      Shunt capacitor = GridFactory.eINSTANCE.createShunt();
      capacitor.setId("capacitor-" + bus);
      capacitor.setKvar(-50);
      network.bus(bus).getShunts().add(capacitor);
    }
    if (random.nextInt(4) == 0) {
      Source source =
          network.source(bus, random.nextBoolean() ? SourceKind.SOLAR : SourceKind.GENERATOR, 150);
      source.setSetPointKw(random.nextInt(100));
      source.setRegulatesVoltage(random.nextInt(4) == 0);
    }
  }
}

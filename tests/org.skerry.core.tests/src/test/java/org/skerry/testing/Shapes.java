package org.skerry.testing;

import java.util.stream.DoubleStream;
import org.skerry.model.GridFactory;
import org.skerry.model.Profile;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Ids;

/** Profiles and batteries for small networks. */
public final class Shapes {
  private Shapes() {}

  public static Profile profile(Networks network, double stepMinutes, double... factors) {
    Profile profile = GridFactory.eINSTANCE.createProfile();
    profile.setId(new Ids(network.grid).numbered("profile-"));
    profile.setStepMinutes(stepMinutes);
    DoubleStream.of(factors).forEach(profile.getFactors()::add);
    network.grid.getProfiles().add(profile);
    return profile;
  }

  /** Full from 06:00 to 18:00, and nothing by night. */
  public static Profile daylight(Networks network) {
    return profile(network, 360, 0, 1, 1, 0);
  }

  public static Source battery(Networks network, int bus, double kw, double kwh) {
    Source battery = network.source(bus, SourceKind.STORAGE, kw);
    battery.setEnergyKwh(kwh);
    return battery;
  }
}

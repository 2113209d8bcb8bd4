package org.skerry.ui.partition;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.skerry.planning.Algorithms;
import org.skerry.planning.Settings;
import org.skerry.solver.Limits;
import org.skerry.solver.Partitioner;

/** The solver's settings, kept in the workspace. The rules are kept in each file's scenario. */
final class RememberedSettings {
  private static final String ALGORITHM = "partition.algorithm";
  private static final String SECONDS = "partition.seconds";
  private static final String SEED = "partition.seed";

  private RememberedSettings() {}

  static Settings of(Partitioner algorithm, double seconds, long seed) {
    return new Settings(algorithm, new Limits(seconds, 0, seed, Limits.allThreads()));
  }

  static Settings load() {
    Limits usual = Settings.DEFAULT.limits();
    return of(
        Algorithms.installed().named(node().get(ALGORITHM, "")).orElse(Algorithms.SEARCH),
        Math.max(1, node().getInt(SECONDS, (int) usual.seconds())),
        node().getLong(SEED, usual.seed()));
  }

  static void save(Settings settings) {
    node().put(ALGORITHM, settings.algorithm().id());
    node().putInt(SECONDS, (int) settings.limits().seconds());
    node().putLong(SEED, settings.limits().seed());
    try {
      node().flush();
    } catch (BackingStoreException e) {
      ILog.get().warn("The Partition settings could not be saved", e);
    }
  }

  private static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode("org.skerry.ui");
  }
}

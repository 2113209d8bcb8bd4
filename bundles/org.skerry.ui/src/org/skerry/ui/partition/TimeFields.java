package org.skerry.ui.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Spinner;
import org.skerry.model.Scenario;

/** When the outage is, and how uncertain. */
final class TimeFields {
  private static final int MOST_HOURS = 100_000;
  private static final double DAY = 24;

  private final List<Consumer<Scenario>> changes = new ArrayList<>();

  TimeFields(Group when, Group errors, Scenario scenario) {
    field(
        when, "Hours (&0 for one moment):", scenario.getHours(), 1, MOST_HOURS, Scenario::setHours);
    field(when, "From hou&r:", scenario.getStartHour(), 1, MOST_HOURS, Scenario::setStartHour);
    field(
        when,
        "Co&nfidence (%, 0 for none):",
        scenario.getConfidence(),
        100,
        99.9,
        Scenario::setConfidence);

    field(
        errors,
        "Load (%):",
        scenario.getLoadForecastError(),
        100,
        100,
        Scenario::setLoadForecastError);
    field(
        errors,
        "Renewables (%):",
        scenario.getRenewableForecastError(),
        100,
        100,
        Scenario::setRenewableForecastError);
  }

  /** It shows tenths; a finer value stays as it is unless the planner changes it. */
  private void field(
      Composite parent,
      String label,
      double value,
      double scale,
      double most,
      ObjDoubleConsumer<Scenario> setter) {
    Spinner spinner = OptionsForm.spinner(parent, label);
    spinner.setValues(
        (int) Math.round(10 * scale * value), 0, (int) Math.round(10 * most), 1, 10, 100);
    int shown = spinner.getSelection();
    changes.add(
        scenario ->
            setter.accept(
                scenario,
                spinner.getSelection() == shown ? value : spinner.getSelection() / (10 * scale)));
  }

  void applyTo(Scenario scenario) {
    changes.forEach(change -> change.accept(scenario));
    if (scenario.getConfidence() > 0 && scenario.getHours() == 0) {
      scenario.setHours(DAY);
    }
  }
}

package org.skerry.ui.studies;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Scenario;
import org.skerry.planning.study.Adequacy;
import org.skerry.planning.study.Subject;
import org.skerry.solver.Limits;

final class AdequacyDialog extends StudyDialog {
  AdequacyDialog(NetworkEditor editor) {
    super(editor, StudyKind.ADEQUACY);
  }

  @Override
  Supplier<StudyJob.Work> createQuestion(Composite form) {
    Scenario planned = stage.document().overlay().plan().orElseThrow().getScenario();
    remark(
        form,
        "Samples outages to tell how likely each island of the plan on show is to hold. Each"
            + " source's chance of failing to start is in its properties.");
    NumberField hours =
        number(
            form,
            "Outage (hours)",
            planned.getHours() > 0 ? planned.getHours() : Adequacy.HOURS,
            0.01,
            MOST_HOURS);
    Button anyStart = flag(form, "It may start at any hour of the profiles", true);
    NumberField start = number(form, "Start (hour)", planned.getStartHour(), 0, MOST_HOURS);
    NumberField load = percent(form, "Load forecast error (%)", planned.getLoadForecastError());
    NumberField renewable =
        percent(form, "Renewable forecast error (%)", planned.getRenewableForecastError());
    NumberField samples = whole(form, "Samples", Adequacy.SAMPLES, 1, 1_000_000_000);
    NumberField seed = whole(form, "Seed", 1, 0, Integer.MAX_VALUE);
    return () -> {
      start.text().setEnabled(!anyStart.getSelection());
      Scenario conditions = EcoreUtil.copy(planned);
      conditions.setHours(hours.read());
      conditions.setStartHour(start.read());
      conditions.setLoadForecastError(load.read() / 100);
      conditions.setRenewableForecastError(renewable.read() / 100);
      boolean any = anyStart.getSelection();
      int count = (int) samples.read();
      Limits limits = limits((long) seed.read());
      return (copy, progress) ->
          Adequacy.of(
              copy,
              copy.getActivePlan(),
              new Adequacy.Question(Subject.adopting(copy, conditions).scenario(), any, count),
              limits,
              progress);
    };
  }

  private NumberField percent(Composite form, String label, double share) {
    return number(form, label, BigDecimal.valueOf(share).movePointRight(2).doubleValue(), 0, 100);
  }
}

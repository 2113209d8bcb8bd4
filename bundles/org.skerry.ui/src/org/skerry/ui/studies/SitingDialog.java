package org.skerry.ui.studies;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Scenario;
import org.skerry.planning.study.Addition;
import org.skerry.planning.study.Siting;
import org.skerry.planning.study.Subject;

final class SitingDialog extends StudyDialog {
  private static final double LARGEST = 1e9;

  private record Aim(String label, Addition.Kind kind, boolean leastCapacity) {}

  private static final List<Aim> AIMS =
      List.of(
          new Aim("The best buses for new generators", Addition.Kind.GENERATOR, false),
          new Aim("The best buses for new batteries", Addition.Kind.BATTERY, false),
          new Aim("The best branches for new switches", Addition.Kind.SWITCH, false),
          new Aim(
              "The least generation that carries all critical loads",
              Addition.Kind.GENERATOR,
              true));

  SitingDialog(NetworkEditor editor) {
    super(editor, StudyKind.SITING);
  }

  @Override
  Supplier<StudyJob.Work> createQuestion(Composite form) {
    remark(
        form,
        "Plans the scenario with each choice of sites, and shows served load against what is"
            + " added.");
    Supplier<Scenario> base = scenarioChoice(form);
    Combo aims = choice(form, "Find", AIMS.stream().map(Aim::label).toList(), 0);
    double usualKw = Siting.usualKw(stage.document().grid());
    NumberField count = whole(form, "Number, at most", 2, 1, Siting.MOST);
    NumberField kw = number(form, "Power of each (kW)", usualKw, 0.001, LARGEST);
    NumberField kwh =
        number(form, "Energy of each (kWh)", Siting.BATTERY_HOURS * usualKw, 0.001, LARGEST);
    Button among = flag(form, "Build only at what is selected on the diagram", false);
    return () -> {
      Aim aim = AIMS.get(aims.getSelectionIndex());
      boolean switches = aim.kind() == Addition.Kind.SWITCH;
      List<String> selected =
          ids(switches ? stage.selection(Branch.class) : stage.selection(Bus.class));
      kw.text().setEnabled(!switches && !aim.leastCapacity());
      kwh.text().setEnabled(aim.kind() == Addition.Kind.BATTERY);
      among.setEnabled(!selected.isEmpty());
      Scenario scenario = base.get();
      Siting.Question question =
          new Siting.Question(
              Addition.unit(aim.kind(), kw.read(), kwh.read()),
              (int) count.read(),
              aim.leastCapacity(),
              among.getSelection() ? selected : List.of());
      return (copy, progress) ->
          Siting.of(Subject.adopting(copy, scenario), question, limits(1), progress);
    };
  }
}

package org.skerry.ui.studies;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Scenario;
import org.skerry.planning.study.Outages;
import org.skerry.planning.study.Subject;

final class OutagesDialog extends StudyDialog {
  OutagesDialog(NetworkEditor editor) {
    super(editor, StudyKind.OUTAGES);
  }

  @Override
  Supplier<StudyJob.Work> createQuestion(Composite form) {
    remark(
        form,
        "Loses each branch and source in turn, on top of the scenario, plans again, and ranks the"
            + " cases by the load lost.");
    Supplier<Scenario> base = scenarioChoice(form);
    List<String> selected = ids(stage.selection());
    Button keepGrid = flag(form, "Keep the main grid, even if the scenario loses it", false);
    Button among =
        flag(
            form, "Lose only the selected elements (" + selected.size() + ")", selected.size() > 1);
    among.setEnabled(!selected.isEmpty());
    Button pairs = flag(form, "Lose two at a time", false);
    return () -> {
      Scenario scenario = base.get();
      scenario.setKeepGrid(scenario.isKeepGrid() || keepGrid.getSelection());
      Outages.Question question =
          new Outages.Question(among.getSelection() ? selected : List.of(), pairs.getSelection());
      return (copy, progress) ->
          Outages.of(Subject.adopting(copy, scenario), question, limits(1), progress);
    };
  }
}

package org.skerry.ui.studies;

import org.skerry.editor.NetworkEditor;
import org.skerry.planning.study.Study;

/** The chance that each island holds. A click selects the island. */
public final class AdequacyView extends StudyView {
  public AdequacyView() {
    super(StudyKind.ADEQUACY);
  }

  @Override
  void picked(NetworkEditor editor, Study study, int row) {
    if (current().isPresent()) {
      editor
          .stage()
          .document()
          .overlay()
          .plan()
          .ifPresent(plan -> editor.select(plan.getIslands().get(row).getBuses()));
    }
  }
}

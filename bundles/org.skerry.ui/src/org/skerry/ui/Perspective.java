package org.skerry.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.skerry.ui.files.NewNetworkWizard;
import org.skerry.ui.islands.IslandsView;

/** The diagram in the middle, its islands below, files and properties on the left. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.21f, editor);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    files.addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("properties", IPageLayout.BOTTOM, 0.24f, "files")
        .addView(IPageLayout.ID_PROP_SHEET);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.73f, editor);
    results.addView(IslandsView.ID);
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    for (String view :
        List.of(
            IslandsView.ID,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROJECT_EXPLORER)) {
      layout.addShowViewShortcut(view);
    }
    layout.addNewWizardShortcut(NewNetworkWizard.ID);
  }
}

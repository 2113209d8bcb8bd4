package org.skerry.editor.problems;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.check.Finding;

/** Offers a finding's fixes in the Problems view. Each is one step of undo. */
public final class QuickFixes implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    List<IMarkerResolution> fixes = new ArrayList<>();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IEditorReference reference : window.getActivePage().getEditorReferences()) {
        if (reference.getEditor(false) instanceof NetworkEditor editor) {
          editor
              .getAdapter(ProblemMarkers.class)
              .findingOf(marker)
              .ifPresent(
                  finding ->
                      finding.fixes().forEach(fix -> fixes.add(new Resolution(editor, fix))));
        }
      }
    }
    return fixes.toArray(IMarkerResolution[]::new);
  }

  private record Resolution(NetworkEditor editor, Finding.Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public void run(IMarker marker) {
      Display.getDefault()
          .syncExec(
              () ->
                  editor
                      .document()
                      .ifPresent(document -> document.change("Quick Fix", fix.change())));
    }
  }
}

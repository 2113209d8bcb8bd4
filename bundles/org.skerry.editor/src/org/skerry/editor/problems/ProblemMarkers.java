package org.skerry.editor.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IGotoMarker;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Asset;
import org.skerry.model.check.Finding;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Words;

/** Checks the network after a pause in editing, and keeps a marker for each finding. */
public final class ProblemMarkers implements IGotoMarker {
  public static final String TYPE = "org.skerry.editor.problem";

  private static final int PAUSE_MILLIS = 400;

  /** The diagram marks them all; the list says how many more there are. */
  private static final int MOST_LISTED = 200;

  private final NetworkEditor editor;
  private final Map<IMarker, @Nullable Finding> markers = new HashMap<>();
  private final Runnable checker = this::check;
  private int checked = -1;

  public ProblemMarkers(NetworkEditor editor) {
    this.editor = editor;
  }

  public void start(Control owner) {
    editor
        .stage()
        .document()
        .addListener(
            owner,
            touched -> {
              if (checked != editor.stage().document().meaning()) {
                owner.getDisplay().timerExec(PAUSE_MILLIS, checker);
              }
            });
    // The Problems view can open only markers on files of the workspace, so picking one is enough.
    ISelectionListener follower =
        (part, selection) -> {
          if (selection instanceof IStructuredSelection rows && rows.size() == 1) {
            gotoMarker(Adapters.adapt(rows.getFirstElement(), IMarker.class));
          }
        };
    IWorkbenchPage page = editor.getSite().getPage();
    page.addSelectionListener(follower);
    owner.addDisposeListener(event -> page.removeSelectionListener(follower));
  }

  public void check() {
    editor
        .document()
        .ifPresent(
            document ->
                document.readLater(
                    "Checking the network",
                    Validator::checkNetwork,
                    findings -> {
                      checked = document.meaning();
                      show(findings);
                    }));
  }

  Optional<Finding> findingOf(@Nullable IMarker marker) {
    return Optional.ofNullable(markers.get(marker));
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    Finding finding = markers.get(marker);
    if (finding != null && finding.subject() instanceof Asset asset) {
      editor.getSite().getPage().bringToTop(editor);
      editor.select(List.of(asset));
    }
  }

  public void clear() {
    replace(List.of());
  }

  private void show(List<Finding> findings) {
    Map<Asset, List<Finding>> byAsset = new HashMap<>();
    for (Finding finding : findings) {
      if (finding.subject() instanceof Asset asset) {
        byAsset.computeIfAbsent(asset, key -> new ArrayList<>()).add(finding);
      }
    }
    editor.stage().showProblems(byAsset);
    List<Finding> listed =
        new ArrayList<>(
            findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(MOST_LISTED)
                .toList());
    if (findings.size() > listed.size()) {
      listed.add(
          new Finding(
              false,
              editor.stage().document().grid(),
              "has "
                  + (findings.size() - listed.size())
                  + " more problems, which the diagram marks",
              List.of()));
    }
    replace(listed);
  }

  private void replace(List<Finding> findings) {
    if (findings.isEmpty() && markers.isEmpty()) {
      return;
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResource holder =
        editor.getEditorInput() instanceof IFileEditorInput input && input.exists()
            ? input.getFile()
            : workspace.getRoot();
    try {
      workspace.run(
          (ICoreRunnable)
              monitor -> {
                workspace.deleteMarkers(markers.keySet().toArray(IMarker[]::new));
                markers.clear();
                for (Finding finding : findings) {
                  markers.put(
                      holder.createMarker(
                          TYPE,
                          Map.of(
                              IMarker.MESSAGE, Words.capitalised(finding.toString()),
                              IMarker.SEVERITY,
                                  finding.isError()
                                      ? IMarker.SEVERITY_ERROR
                                      : IMarker.SEVERITY_WARNING,
                              IMarker.LOCATION, editor.getTitle())),
                      finding);
                }
              },
          null,
          IWorkspace.AVOID_UPDATE,
          null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}

package org.skerry.ui.islands;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.skerry.drawing.Overlay;
import org.skerry.editor.GridDocument;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Element;

/** Lists the islands of the network on top, and selects them on its diagram. */
public final class IslandsView extends ViewPart implements IPartListener2 {
  public static final String ID = "org.skerry.ui.islands";

  private final GridDocument.Listener refresher = touched -> refresh();
  private @Nullable IslandsTable table;
  private @Nullable NetworkEditor editor;
  private @Nullable GridDocument document;
  private @Nullable Overlay shown;

  @Override
  public void createPartControl(Composite parent) {
    table = new IslandsTable(parent, this::select);
    getSite().getPage().addPartListener(this);
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart top && top != editor) {
      follow(top);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      follow(null);
    }
  }

  private void follow(@Nullable IEditorPart part) {
    if (document != null) {
      document.removeListener(refresher);
    }
    editor = null;
    document = null;
    shown = null;
    if (part instanceof NetworkEditor network && network.document().isPresent()) {
      editor = network;
      document = network.document().get();
      network.document().get().addListener(refresher);
    }
    refresh();
  }

  private void select(List<Element> elements) {
    if (editor != null) {
      editor.select(elements);
    }
  }

  private void refresh() {
    IslandsTable content = table;
    GridDocument open = document;
    if (content != null && open == null) {
      content.show("Open a network to see its islands.", List.of());
    } else if (content != null && open != null && open.overlay() != shown) {
      shown = open.overlay();
      content.show(summary(open.overlay()), IslandRow.of(open.grid(), open.overlay()));
    }
  }

  private static String summary(Overlay overlay) {
    Set<String> lines = new LinkedHashSet<>(List.of(overlay.headline()));
    if (overlay.state() == Overlay.State.CURRENT) {
      lines.addAll(overlay.plan().orElseThrow().getNotes());
    }
    return String.join("\n", lines);
  }

  @Override
  public void setFocus() {
    if (table != null) {
      table.setFocus();
    }
  }

  @Override
  public void dispose() {
    table = null;
    follow(null);
    getSite().getPage().removePartListener(this);
    super.dispose();
  }
}

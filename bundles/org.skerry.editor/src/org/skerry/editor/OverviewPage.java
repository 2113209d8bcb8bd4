package org.skerry.editor;

import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.Viewport;
import org.eclipse.draw2d.parts.ScrollableThumbnail;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.ui.parts.ContentOutlinePage;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.skerry.editor.parts.DiagramRoot;

/** A thumbnail of the diagram in the Outline view; dragging its frame scrolls the diagram. */
final class OverviewPage extends ContentOutlinePage {
  private final DiagramRoot root;
  private @Nullable Canvas canvas;

  OverviewPage(DiagramRoot root) {
    super(new org.eclipse.gef.ui.parts.TreeViewer());
    this.root = root;
  }

  @Override
  public void createControl(Composite parent) {
    Canvas surface = new Canvas(parent, SWT.NONE);
    canvas = surface;
    ScrollableThumbnail thumbnail = new ScrollableThumbnail((Viewport) root.getFigure());
    thumbnail.setSource(root.getLayer(LayerConstants.PRINTABLE_LAYERS));
    new LightweightSystem(surface).setContents(thumbnail);
    surface.addDisposeListener(event -> thumbnail.deactivate());
  }

  @Override
  public @Nullable Control getControl() {
    return canvas;
  }
}

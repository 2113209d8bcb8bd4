package org.skerry.editor;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.overlay.Overlay;

/** A strip above the diagram that says whether its plan can be trusted. */
final class PlanBanner {
  private PlanBanner() {}

  static void create(Composite parent, GridDocument document) {
    CLabel strip = new CLabel(parent, SWT.NONE);
    strip.setMargins(8, 4, 8, 4);
    // Always there, so that the diagram does not jump under the pointer when a plan goes stale.
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    document.addListener(touched -> show(strip, document));
    show(strip, document);
  }

  private static void show(CLabel strip, GridDocument document) {
    Overlay overlay = document.overlay();
    String icon =
        switch (overlay.state()) {
          case NONE, CURRENT -> ISharedImages.IMG_OBJS_INFO_TSK;
          case STALE -> ISharedImages.IMG_OBJS_WARN_TSK;
          case REJECTED -> ISharedImages.IMG_OBJS_ERROR_TSK;
        };
    strip.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    boolean empty = document.grid().getBuses().isEmpty();
    String text =
        empty ? "Pick Bus in the palette and click the diagram to begin." : overlay.headline();
    strip.setText(LegacyActionTools.escapeMnemonics(text));
  }
}

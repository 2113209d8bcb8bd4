package org.skerry.editor.figures;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Display;
import org.skerry.model.Element;
import org.skerry.model.edit.Labels;

/** Text on the diagram, at a size in diagram units that is the same on every screen. */
final class Lettering {
  static final int LINE = 13;

  private static final String FONT = "org.skerry.editor.diagram";
  private static final int PIXELS = 11;

  private Lettering() {}

  static Font plain() {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(FONT)) {
      String family = JFaceResources.getDefaultFont().getFontData()[0].getName();
      fonts.put(
          FONT,
          new FontData[] {
            new FontData(
                family, Math.round(PIXELS * 72f / Display.getCurrent().getDPI().y), SWT.NORMAL)
          });
    }
    return fonts.get(FONT);
  }

  static Font bold() {
    plain();
    return JFaceResources.getFontRegistry().getBold(FONT);
  }

  static int width(String text, Font font) {
    return text.isEmpty() ? 0 : FigureUtilities.getStringExtents(text, font).width;
  }

  /** The text on one line, cut short with an ellipsis if it is wider than {@code room}. */
  static String fit(String text, Font font, int room) {
    String whole = text.replace('\n', ' ');
    String shown = whole;
    int characters = Math.min(whole.codePointCount(0, whole.length()), room / 3);
    while (characters > 1 && width(shown, font) > room) {
      shown = whole.substring(0, whole.offsetByCodePoints(0, --characters)).stripTrailing() + "…";
    }
    return shown;
  }

  static void centre(Graphics graphics, String text, Font font, int x, int top) {
    graphics.setFont(font);
    graphics.drawString(text, x - width(text, font) / 2, top);
  }

  static IFigure tooltip(Element element) {
    Label label = new Label(Labels.tooltip(element));
    label.setBorder(new MarginBorder(3, 6, 3, 6));
    return label;
  }
}

package org.skerry.editor.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.skerry.drawing.Lettering;
import org.skerry.drawing.Theme;
import org.skerry.editor.Option;

/** The diagram's font and colours, as the workbench's preferences and theme have them. */
public final class Screen {
  public static final String FONT = "org.skerry.editor.font";

  private static final Map<List<Object>, Lettering> MEASURED = new HashMap<>();

  private Screen() {}

  public static Theme theme(Control canvas) {
    Color paper = canvas.getBackground();
    return new Theme(
        paper.getRed() << 16 | paper.getGreen() << 8 | paper.getBlue(),
        Option.HIGH_CONTRAST.isOn() || canvas.getDisplay().getHighContrast());
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The usual size while the preference is at the system's, and in proportion otherwise. */
  public static Lettering lettering() {
    FontData chosen = JFaceResources.getFont(FONT).getFontData()[0];
    double ratio =
        (double) chosen.getHeight() / JFaceResources.getDialogFont().getFontData()[0].getHeight();
    int size = (int) Math.max(6, Math.round(Lettering.STANDARD.size() * ratio));
    return MEASURED.computeIfAbsent(
        List.of(chosen.getName(), size),
        key -> new Lettering(size, widths(font(size, false)), widths(font(size, true))));
  }

  /** At a size in diagram units, which is the same on every screen. */
  static Font font(int size, boolean bold) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String family = JFaceResources.getFont(FONT).getFontData()[0].getName();
    String key = FONT + "." + family + "." + size;
    if (!fonts.hasValueFor(key)) {
      fonts.put(
          key,
          new FontData[] {
            new FontData(
                family, Math.round(size * 72f / Display.getCurrent().getDPI().y), SWT.NORMAL)
          });
    }
    return bold ? fonts.getBold(key) : fonts.get(key);
  }

  private static double[] widths(Font font) {
    Image scrap = new Image(Display.getCurrent(), 1, 1);
    GC gc = new GC(scrap);
    gc.setFont(font);
    // Several at a time, since the answer is in whole pixels.
    double[] widths =
        IntStream.range(0, Lettering.MEASURED)
            .mapToDouble(
                letter ->
                    Character.isISOControl(letter)
                        ? 0
                        : gc.stringExtent(Character.toString(letter).repeat(8)).x / 8.0)
            .toArray();
    gc.dispose();
    scrap.dispose();
    return widths;
  }
}

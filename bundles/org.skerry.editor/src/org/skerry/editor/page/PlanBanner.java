package org.skerry.editor.page;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.Stage;
import org.skerry.model.Asset;
import org.skerry.model.Bus;
import org.skerry.model.query.Words;

/** A strip above the diagram: whether its plan can be trusted, or why the selected load is dark. */
final class PlanBanner {
  private PlanBanner() {}

  static void create(Composite parent, Stage stage) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(8, 0, 2, 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Label icon = new Label(row, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.CENTER, SWT.BEGINNING).applyTo(icon);
    Composite lines = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(lines);
    Label strip = new Label(lines, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(Offers.create(lines, stage));
    strip.setText("\n\n");
    // Always three lines high, so that the diagram does not jump under the pointer when a plan goes
    // stale.
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, strip.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2)
        .applyTo(lines);
    lines.addListener(SWT.Resize, event -> fit(strip));
    stage.addListener(strip, () -> show(icon, strip, stage));
    show(icon, strip, stage);
    ToolItem zones = new ToolItem(new ToolBar(row, SWT.FLAT), SWT.CHECK);
    zones.setText("Zones");
    zones.setToolTipText("Show the zones and the switches between them");
    zones.addListener(SWT.Selection, event -> stage.showZones(zones.getSelection()));
    stage.addListener(row, () -> zones.setSelection(stage.showsZones()));
  }

  private static void show(Label icon, Label strip, Stage stage) {
    String image =
        switch (stage.overlay().state()) {
          case NONE, CURRENT ->
              stage.overlay().fails()
                  ? ISharedImages.IMG_OBJS_ERROR_TSK
                  : stage.overlay().warns()
                      ? ISharedImages.IMG_OBJS_WARN_TSK
                      : ISharedImages.IMG_OBJS_INFO_TSK;
          case STALE -> ISharedImages.IMG_OBJS_WARN_TSK;
          case REJECTED -> ISharedImages.IMG_OBJS_ERROR_TSK;
        };
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    String text = LegacyActionTools.escapeMnemonics(text(stage));
    if (!text.equals(strip.getData())) {
      strip.setData(text);
      fit(strip);
    }
  }

  /** It leaves the last line to the offers, and has what is cut off in its tooltip. */
  private static void fit(Label strip) {
    Composite lines = strip.getParent();
    String whole = String.valueOf(strip.getData());
    int room = lines.getSize().y * 2 / 3;
    List<String> words = List.of(whole.split(" "));
    IntFunction<String> first =
        count -> count >= words.size() ? whole : String.join(" ", words.subList(0, count)) + " …";
    // By halving, since each try lays the text out.
    int fits = 1;
    int tooMany = words.size() + 1;
    for (int count = words.size(); tooMany - fits > 1; count = (fits + tooMany) / 2) {
      strip.setText(first.apply(count));
      if (room > 0 && strip.computeSize(lines.getSize().x, SWT.DEFAULT).y > room) {
        tooMany = count;
      } else {
        fits = count;
      }
    }
    strip.setText(first.apply(fits));
    strip.setToolTipText(strip.getText().equals(whole) ? null : whole);
    lines.layout();
  }

  private static String text(Stage stage) {
    if (stage.document().grid().getBuses().isEmpty()) {
      return "Pick Feeder in the palette and click the diagram once for each bus.";
    }
    if (stage.selection().size() == 1) {
      Asset picked = stage.selection().get(0);
      for (Asset asset :
          picked instanceof Bus bus ? List.<Asset>copyOf(bus.getLoads()) : List.of(picked)) {
        Optional<String> why = stage.whyDark(asset);
        if (why.isPresent()) {
          return Words.label(asset) + " is dark. " + why.get();
        }
      }
    }
    return stage.overlay().headline();
  }
}

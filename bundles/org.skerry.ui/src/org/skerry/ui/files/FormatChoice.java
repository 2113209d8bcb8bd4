package org.skerry.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.skerry.io.Format;
import org.skerry.io.Formats;

/** A row of a wizard page that picks a format. */
final class FormatChoice {
  private final Combo combo;
  private final List<Optional<Format>> formats = new ArrayList<>();

  /** {@code automatic} is the text of a first choice that names no format, or empty. */
  FormatChoice(Composite parent, String automatic, Predicate<Format> wanted, Runnable changed) {
    new Label(parent, SWT.NONE).setText("F&ormat:");
    combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(combo);
    if (!automatic.isEmpty()) {
      combo.add(automatic);
      formats.add(Optional.empty());
    }
    for (Format format : Formats.all().stream().filter(wanted).toList()) {
      combo.add(format.label() + " (." + format.extension() + ")");
      formats.add(Optional.of(format));
    }
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
  }

  Optional<Format> format() {
    return formats.get(Math.max(0, combo.getSelectionIndex()));
  }

  void select(Format format) {
    if (formats.contains(Optional.of(format))) {
      combo.select(formats.indexOf(Optional.of(format)));
    }
  }
}

package org.skerry.editor.page;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.tools.Typing;
import org.skerry.model.Asset;
import org.skerry.model.edit.Labels;
import org.skerry.model.edit.NameSearch;

/** Finds by name or id as the planner types, and jumps to the hit. */
final class FindBar {
  private final Composite strip;
  private final Text field;
  private final Label count;
  private final DiagramViewer viewer;
  private int position;

  FindBar(Composite parent, DiagramViewer viewer) {
    this.viewer = viewer;
    strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(5).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    field = new Text(strip, SWT.BORDER | SWT.SEARCH);
    field.setMessage("Find by name or id");
    GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(field);
    Typing.keepKeys(field);
    field.addListener(SWT.Modify, event -> show(0));
    field.addListener(SWT.DefaultSelection, event -> show(position + 1));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close();
          }
        });
    button("Previous", () -> show(position - 1));
    button("Next", () -> show(position + 1));
    count = new Label(strip, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(count);
    button("Close", this::close);
    DiagramPage.reveal(strip, false);
  }

  void open() {
    DiagramPage.reveal(strip, true);
    field.selectAll();
    field.setFocus();
  }

  private void close() {
    viewer.getControl().setFocus();
    DiagramPage.reveal(strip, false);
  }

  private void button(String label, Runnable action) {
    Button button = new Button(strip, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
  }

  private void show(int wanted) {
    List<Asset> hits = new NameSearch(field.getText()).hits(viewer.stage().document().grid());
    if (hits.isEmpty()) {
      count.setText(field.getText().isBlank() ? "" : "Nothing has that name");
    } else {
      position = Math.floorMod(wanted, hits.size());
      count.setText(
          LegacyActionTools.escapeMnemonics(
              position + 1 + " of " + hits.size() + ": " + Labels.title(hits.get(position))));
      viewer.selectAndReveal(List.of(hits.get(position)));
    }
  }
}

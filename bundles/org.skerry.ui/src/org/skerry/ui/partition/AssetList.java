package org.skerry.ui.partition;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.query.Words;

/** A short list of a network's elements, picked from a dialog that filters as one types. */
final class AssetList<T extends Asset> {
  private static final int ROWS = 4;

  private final Set<T> chosen;
  private final org.eclipse.swt.widgets.List list;
  private final Button remove;

  AssetList(Composite group, String noun, List<T> start, Supplier<List<T>> candidates) {
    chosen = new LinkedHashSet<>(start);
    list = new org.eclipse.swt.widgets.List(group, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(1, 2)
        .hint(160, ROWS * list.getItemHeight())
        .applyTo(list);
    button(group, "Add...", () -> add(noun, candidates.get()));
    remove = button(group, "Remove", this::removeSelected);
    list.addListener(SWT.Selection, event -> remove.setEnabled(list.getSelectionCount() > 0));
    show();
  }

  private static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
    return button;
  }

  /** Less those that were deleted while the dialog was open. */
  List<T> chosen(Grid grid) {
    return chosen.stream().filter(asset -> EcoreUtil.isAncestor(grid, asset)).toList();
  }

  private void add(String title, List<T> candidates) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            list.getShell(), LabelProvider.createTextProvider(asset -> label((Asset) asset)));
    dialog.setTitle(title);
    dialog.setMessage("Type part of a name or an id:");
    dialog.setMultipleSelection(true);
    dialog.setElements(candidates.stream().filter(asset -> !chosen.contains(asset)).toArray());
    dialog.setFilter("*");
    if (dialog.open() == Window.OK) {
      Set<Object> picked = Set.of(dialog.getResult());
      candidates.stream().filter(picked::contains).forEach(chosen::add);
      show();
    }
  }

  private void removeSelected() {
    List<T> shown = List.copyOf(chosen);
    Arrays.stream(list.getSelectionIndices()).mapToObj(shown::get).forEach(chosen::remove);
    show();
  }

  private void show() {
    list.setItems(chosen.stream().map(AssetList::label).toArray(String[]::new));
    remove.setEnabled(false);
  }

  private static String label(Asset asset) {
    return Words.capitalised(Words.describe(asset));
  }
}

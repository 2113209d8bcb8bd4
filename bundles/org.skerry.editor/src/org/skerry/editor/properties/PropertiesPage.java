package org.skerry.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.skerry.editor.GridDocument;
import org.skerry.model.change.Edits;
import org.skerry.model.edit.Field;
import org.skerry.model.edit.Fields;

/** Shows the selection's fields. An edit of many elements at once is one step of undo. */
public final class PropertiesPage extends PropertySheetPage {
  private final GridDocument document;
  private final ActionRegistry actions;
  private final GridDocument.Listener refresher = touched -> refresh();
  private final List<Consumer<Edits>> pending = new ArrayList<>();

  public PropertiesPage(GridDocument document, ActionRegistry actions) {
    this.document = document;
    this.actions = actions;
    setSorter(new FieldOrder());
    Entry root = new Entry();
    root.setPropertySourceProvider(this::sourceFor);
    setRootEntry(root);
  }

  private @Nullable IPropertySource sourceFor(Object selected) {
    return selected instanceof EditPart part && part.getModel() instanceof EObject model
        ? new FieldSource(model, pending::add)
        : null;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    document.addListener(refresher);
    // The labels are longer than the values; the standard split cuts off their units.
    Tree tree = (Tree) getControl();
    tree.addListener(
        SWT.Resize,
        event -> {
          tree.getColumn(0).setWidth(tree.getClientArea().width * 3 / 5);
          tree.getColumn(1).setWidth(tree.getClientArea().width * 2 / 5 - 4);
        });
  }

  /** GTK folds a category whenever its entries are replaced. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    super.selectionChanged(part, selection);
    if (getControl() instanceof Tree tree && !tree.isDisposed()) {
      for (TreeItem category : tree.getItems()) {
        if (!category.getExpanded()) {
          Event unfold = new Event();
          unfold.item = category;
          tree.notifyListeners(SWT.Expand, unfold);
          category.setExpanded(true);
        }
      }
    }
  }

  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    for (ActionFactory action : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      bars.setGlobalActionHandler(action.getId(), actions.getAction(action.getId()));
    }
  }

  @Override
  public void dispose() {
    document.removeListener(refresher);
    super.dispose();
  }

  private final class Entry extends PropertySheetEntry {
    @Override
    protected PropertySheetEntry createChildEntry() {
      return new Entry();
    }

    int position() {
      return Fields.position((Field) getDescriptor().getId());
    }

    @Override
    public void applyEditorValue() {
      super.applyEditorValue();
      List<Consumer<Edits>> changes = List.copyOf(pending);
      pending.clear();
      if (!changes.isEmpty()) {
        document.change(
            "Set " + ((Field) getDescriptor().getId()).name(),
            edits -> changes.forEach(change -> change.accept(edits)));
      }
    }
  }

  private static final class FieldOrder extends PropertySheetSorter {
    @Override
    public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
      return Integer.compare(((Entry) one).position(), ((Entry) other).position());
    }

    @Override
    public int compareCategories(String one, String other) {
      return Integer.compare(Fields.position(one), Fields.position(other));
    }
  }
}

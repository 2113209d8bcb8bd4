package org.skerry.editor.outline;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.skerry.editor.Deferred;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.Stage;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.edit.Icons;
import org.skerry.model.edit.Labels;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;

/** Buses with their equipment and branches. It and the diagram follow each other's selection. */
final class NetworkTree implements ITreeContentProvider {
  /** More buses than this are folded into ranges, which keeps a large network's tree quick. */
  private static final int RANGE = 200;

  private record Range(int first) {}

  private final NetworkEditor editor;
  private final TreeViewer tree;
  private int shownMeaning = -1;
  private List<Asset> shownSelection = List.of();
  private boolean following;

  NetworkTree(Composite parent, NetworkEditor editor) {
    this.editor = editor;
    tree = new TreeViewer(parent, SWT.MULTI);
  }

  void follow() {
    ResourceManager images =
        new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
    tree.setUseHashlookup(true);
    tree.setContentProvider(this);
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            this::text,
            item ->
                item instanceof Asset asset
                    ? images.get(ImageDescriptor.createFromURL(Icons.of(asset)))
                    : null));
    tree.setInput(editor);
    tree.addSelectionChangedListener(
        event -> {
          if (!following) {
            shownSelection =
                Stream.of(tree.getStructuredSelection().toArray())
                    .filter(Asset.class::isInstance)
                    .map(Asset.class::cast)
                    .toList();
            editor.select(shownSelection);
          }
        });
    Deferred.whileVisible(tree.getControl(), editor.stage(), this::refresh);
  }

  private void refresh() {
    Stage stage = editor.stage();
    following = true;
    if (shownMeaning != stage.document().meaning()) {
      shownMeaning = stage.document().meaning();
      tree.refresh();
    }
    if (!shownSelection.equals(stage.selection())) {
      shownSelection = stage.selection();
      tree.setSelection(
          new StructuredSelection(shownSelection.subList(0, Math.min(shownSelection.size(), 20))),
          true);
    }
    following = false;
  }

  private List<Bus> buses() {
    return editor.stage().document().grid().getBuses();
  }

  private List<Bus> buses(Range range) {
    return buses()
        .subList(
            Math.min(buses().size(), range.first()),
            Math.min(buses().size(), range.first() + RANGE));
  }

  private String text(Object item) {
    if (item instanceof Range range) {
      return Words.label(buses(range).get(0))
          + " to "
          + Words.label(buses(range).get(buses(range).size() - 1));
    }
    return Words.label((Asset) item)
        + (item instanceof Equipment held ? "  " + Labels.size(held) : "");
  }

  @Override
  public Object[] getElements(Object input) {
    return buses().size() <= RANGE
        ? buses().toArray()
        : IntStream.iterate(0, first -> first < buses().size(), first -> first + RANGE)
            .mapToObj(Range::new)
            .toArray();
  }

  @Override
  public Object[] getChildren(Object item) {
    if (item instanceof Bus bus) {
      return Stream.concat(Grids.equipment(bus).stream(), bus.getOutgoing().stream()).toArray();
    }
    return item instanceof Range range ? buses(range).toArray() : new Object[0];
  }

  @Override
  public @Nullable Object getParent(Object item) {
    if (item instanceof Bus bus) {
      return buses().size() <= RANGE ? null : new Range(buses().indexOf(bus) / RANGE * RANGE);
    }
    return item instanceof Branch branch
        ? branch.getFrom()
        : item instanceof Equipment held ? held.eContainer() : null;
  }

  @Override
  public boolean hasChildren(Object item) {
    return getChildren(item).length > 0;
  }
}

package org.skerry.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.gef.commands.CommandStack;
import org.skerry.editor.commands.EditCommand;
import org.skerry.editor.overlay.Overlay;
import org.skerry.model.BendPoint;
import org.skerry.model.Grid;
import org.skerry.model.change.Edits;
import org.skerry.model.check.Fingerprint;

/** An open network with its undo history. Use it on the UI thread only. */
public final class GridDocument {
  /** Hears of each command, undo and redo, once. */
  public interface Listener {
    void changed(Set<EObject> touched);
  }

  private final Grid grid;
  private final CommandStack stack;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Set<EObject> touched = new HashSet<>();
  private Overlay overlay;
  private boolean overlayOutdated;

  GridDocument(Grid grid, CommandStack stack) {
    this.grid = grid;
    this.stack = stack;
    overlay = Overlay.of(grid);
    grid.eAdapters().add(new Watcher());
    stack.addCommandStackEventListener(
        event -> {
          if (event.isPostChangeEvent()) {
            publish();
          }
        });
  }

  public Grid grid() {
    return grid;
  }

  /** The plan on show. The object is replaced whenever what it shows may have changed. */
  public Overlay overlay() {
    return overlay;
  }

  /** Makes the change as one undoable command. */
  public void change(String label, Consumer<Edits> change) {
    stack.execute(new EditCommand(label, change));
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  private void publish() {
    if (overlayOutdated) {
      overlay = Overlay.of(grid);
      overlayOutdated = false;
    }
    Set<EObject> changed = new HashSet<>(touched);
    touched.clear();
    listeners.forEach(listener -> listener.changed(changed));
  }

  private final class Watcher extends EContentAdapter {
    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      if (change.getFeature() != null && change.getNotifier() instanceof EObject object) {
        boolean isBend = object instanceof BendPoint;
        touched.add(isBend && object.eContainer() != null ? object.eContainer() : object);
        overlayOutdated |= !isBend && !Fingerprint.ignores(change.getFeature());
      }
    }
  }
}

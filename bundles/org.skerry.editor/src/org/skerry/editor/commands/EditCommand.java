package org.skerry.editor.commands;

import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.skerry.model.change.Edits;

/** Runs a change once, and undoes and redoes it from the record of what it did. */
public final class EditCommand extends Command {
  private final Consumer<Edits> change;
  private final Edits edits = new Edits();
  private boolean made;

  public EditCommand(String label, Consumer<Edits> change) {
    super(label);
    this.change = change;
  }

  /** A change that fails halfway leaves nothing behind. */
  @Override
  public void execute() {
    if (!made) {
      try {
        change.accept(edits);
        made = true;
      } finally {
        if (!made) {
          edits.undo();
        }
      }
    }
  }

  public boolean changedNothing() {
    return edits.isEmpty();
  }

  /** Makes another change as part of this step. */
  public void append(Consumer<Edits> more) {
    more.accept(edits);
  }

  @Override
  public void undo() {
    edits.undo();
  }

  @Override
  public void redo() {
    edits.redo();
  }
}

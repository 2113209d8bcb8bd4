package org.skerry.editor.commands;

import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.skerry.model.change.Edits;

/** Runs a change once, and undoes and redoes it from the record of what it did. */
public final class EditCommand extends Command {
  private final Consumer<Edits> change;
  private final Edits edits = new Edits();

  public EditCommand(String label, Consumer<Edits> change) {
    super(label);
    this.change = change;
  }

  @Override
  public void execute() {
    change.accept(edits);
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

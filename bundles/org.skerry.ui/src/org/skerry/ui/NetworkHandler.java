package org.skerry.ui;

/** A command on the network that is open on top. */
public abstract class NetworkHandler extends AbstractHandler {
  protected abstract void run(NetworkEditor editor);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor && editor.document().isPresent()) {
      run(editor);
    }
    return null;
  }
}

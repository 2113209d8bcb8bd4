package org.skerry.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Refreshes a control after the diagram has been repainted, and only while it can be seen. */
public final class Deferred implements Runnable {
  private static final int PAUSE_MILLIS = 60;

  private final Control control;
  private final Runnable refresh;
  private final Runnable now = this::flush;
  private boolean due;

  public Deferred(Control control, Runnable refresh) {
    this.control = control;
    this.refresh = refresh;
    // Not from within the paint itself, since a refresh may replace what is being painted.
    control.addListener(
        SWT.Paint,
        event -> {
          if (due) {
            control.getDisplay().asyncExec(now);
          }
        });
  }

  public static void whileVisible(Control control, Stage stage, Runnable refresh) {
    Deferred deferred = new Deferred(control, refresh);
    stage.addListener(control, deferred);
    deferred.run();
  }

  public Control control() {
    return control;
  }

  /** Asks for a refresh. */
  @Override
  public void run() {
    due = true;
    Display.getCurrent().timerExec(PAUSE_MILLIS, now);
  }

  private void flush() {
    if (due && !control.isDisposed() && control.isVisible()) {
      due = false;
      refresh.run();
    }
  }
}

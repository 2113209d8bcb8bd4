package org.skerry.ui.partition;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.skerry.editor.GridDocument;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.change.Plans;
import org.skerry.model.query.Words;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.Settings;
import org.skerry.solver.Progress;
import org.skerry.ui.islands.IslandsView;

/** Solves in the background, then stores the plan as one undoable command. */
final class PartitionJob extends Job {
  private static final int TICKS = 1000;

  private final NetworkEditor editor;
  private final GridDocument document;
  private final Planner planner;
  private final Settings settings;
  private final Display display = Display.getCurrent();

  private PartitionJob(
      NetworkEditor editor, GridDocument document, Planner planner, Settings settings) {
    super("Partitioning " + editor.getTitle());
    this.editor = editor;
    this.document = document;
    this.planner = planner;
    this.settings = settings;
    setUser(true);
  }

  static void start(
      NetworkEditor editor, GridDocument document, Scenario scenario, Settings settings) {
    Job.getJobManager().cancel(document);
    try {
      new PartitionJob(editor, document, Planner.prepare(document.grid(), scenario), settings)
          .schedule();
    } catch (PlanningException e) {
      refuse(editor, e);
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == document;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    Planner.Answer answer =
        planner.solve(
            settings,
            new Progress() {
              private int reported;

              @Override
              public boolean isCancelled() {
                return monitor.isCanceled();
              }

              @Override
              public void worked(double share) {
                int ticks = Math.max(reported, (int) (share * TICKS));
                monitor.worked(ticks - reported);
                reported = ticks;
              }
            });
    if (monitor.isCanceled() || display.isDisposed()) {
      return Status.CANCEL_STATUS;
    }
    display.asyncExec(() -> land(answer));
    return Status.OK_STATUS;
  }

  private void land(Planner.Answer answer) {
    if (editor.document().isEmpty()) {
      return;
    }
    try {
      Plan plan = planner.toPlan(answer);
      document.change("Partition", edits -> Plans.store(document.grid(), plan, edits));
      editor.getSite().getPage().showView(IslandsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PlanningException e) {
      refuse(editor, e);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static void refuse(NetworkEditor editor, PlanningException why) {
    MessageDialog.openError(
        editor.getSite().getShell(), "Cannot Partition", Words.capitalised(why.getMessage()) + ".");
  }
}

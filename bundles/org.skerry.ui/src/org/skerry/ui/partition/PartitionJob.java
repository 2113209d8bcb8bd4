package org.skerry.ui.partition;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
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
import org.skerry.planning.OptionalProver;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.Settings;
import org.skerry.planning.Standing;
import org.skerry.solver.Outcome;
import org.skerry.solver.Progress;
import org.skerry.solver.Prover;
import org.skerry.ui.islands.IslandsView;

/** Solves in the background, then stores the plan as one undoable command, even when cancelled. */
final class PartitionJob extends Job {
  /** Follows a run, on the UI thread. */
  interface Watcher {
    void improved(double seconds, Standing standing);

    /** The plan is stored, or the planner has been told why not. */
    void ended();
  }

  private static final int TICKS = 1000;
  private static final Prover PROVER = new OptionalProver(PartitionJob::warn);

  private final NetworkEditor editor;
  private final GridDocument document;
  private final Planner planner;
  private final Settings settings;
  private final Optional<Watcher> watcher;
  private final Display display = Display.getCurrent();
  private volatile boolean stopped;
  private boolean superseded;

  private PartitionJob(
      NetworkEditor editor, Planner planner, Settings settings, Optional<Watcher> watcher) {
    super("Partitioning " + editor.getTitle());
    this.editor = editor;
    this.planner = planner;
    this.settings = settings;
    this.watcher = watcher;
    document = editor.document().orElseThrow();
    setUser(watcher.isEmpty());
  }

  /** Empty when the planner has been told why it cannot start. */
  static Optional<PartitionJob> start(
      NetworkEditor editor, Scenario scenario, Settings settings, Optional<Watcher> watcher) {
    GridDocument document = editor.document().orElseThrow();
    for (Job earlier : Job.getJobManager().find(document)) {
      ((PartitionJob) earlier).superseded = true;
      earlier.cancel();
    }
    try {
      PartitionJob job =
          new PartitionJob(editor, Planner.prepare(document.grid(), scenario), settings, watcher);
      job.schedule();
      return Optional.of(job);
    } catch (PlanningException e) {
      refuse(editor, e);
      return Optional.empty();
    }
  }

  /** Unlike cancelling, this gives a plan even if the job has not begun. */
  void stop() {
    stopped = true;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == document;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    try {
      Planner.Answer answer = planner.solve(settings, PROVER, new Reporter(monitor));
      onUiThread(() -> land(answer));
      return Status.OK_STATUS;
    } finally {
      watcher.ifPresent(each -> onUiThread(each::ended));
    }
  }

  private void onUiThread(Runnable task) {
    if (!display.isDisposed()) {
      display.asyncExec(task);
    }
  }

  private void land(Planner.Answer answer) {
    if (superseded || editor.document().isEmpty()) {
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

  private static void warn(String warning) {
    Display.getDefault().asyncExec(() -> MessageDialog.openInformation(null, "Partition", warning));
  }

  private final class Reporter implements Progress {
    private final IProgressMonitor monitor;
    private final long began = System.nanoTime();
    private int reported;

    Reporter(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public boolean isCancelled() {
      return stopped || monitor.isCanceled();
    }

    @Override
    public void worked(double share) {
      int ticks = Math.max(reported, (int) (share * TICKS));
      monitor.worked(ticks - reported);
      reported = ticks;
    }

    @Override
    public void improved(@NonNull Outcome best) {
      Standing standing = planner.standing(best);
      double seconds = (System.nanoTime() - began) / 1e9;
      monitor.subTask(SearchChart.describe(standing) + " Cancel keeps this plan.");
      watcher.ifPresent(each -> onUiThread(() -> each.improved(seconds, standing)));
    }
  }
}

package org.skerry.editor.files;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.GridDocument;
import org.skerry.model.Grid;

/** Work on a network that the planner waits for. The window stays alive, and no edit gets in. */
public final class Waiting {
  private Waiting() {}

  /** For work that must finish, such as a save. */
  public static <T> T on(GridDocument document, String task, Function<Grid, T> work) {
    if (document.sheet().size() <= GridDocument.LARGE) {
      return document.read(work);
    }
    CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> document.read(work));
    await(task, result, false);
    return result.join();
  }

  /** For a job to work on while editing goes on. */
  public static Grid copy(GridDocument document) {
    return on(document, "Copying the network", EcoreUtil::copy);
  }

  /** Empty when the planner cancelled; the work's result is then dropped. */
  public static <T> Optional<T> unlessCancelled(
      GridDocument document, String task, Function<Grid, T> work) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> document.read(work));
    return await(task, result, true) ? Optional.of(result.join()) : Optional.empty();
  }

  private static boolean await(String task, CompletableFuture<?> result, boolean cancellable) {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                while (!result.isDone()) {
                  if (cancellable && monitor.isCanceled()) {
                    throw new InterruptedException();
                  }
                  Thread.sleep(10);
                }
              });
      return true;
    } catch (InterruptedException e) {
      return false;
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}

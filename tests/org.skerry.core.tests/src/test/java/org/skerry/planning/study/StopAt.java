package org.skerry.planning.study;

import org.skerry.solver.Progress;

/** Cancels once this share is done. */
final class StopAt implements Progress {
  private final double share;
  private volatile boolean cancelled;

  StopAt(double share) {
    this.share = share;
  }

  @Override
  public void worked(double done) {
    cancelled |= done >= share;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}

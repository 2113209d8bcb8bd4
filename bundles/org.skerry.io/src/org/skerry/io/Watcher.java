package org.skerry.io;

/** Follows a long read or write, and may stop it. */
public interface Watcher {
  Watcher NONE = (step, share) -> true;

  /**
   * Hears what is under way, and the share of the whole that is done, from 0 to 1.
   *
   * @return false to cancel
   */
  boolean goOn(String step, double share);
}

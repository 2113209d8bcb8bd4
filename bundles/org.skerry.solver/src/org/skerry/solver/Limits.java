package org.skerry.solver;

/**
 * How long to search, and with what luck.
 *
 * @param seconds may be infinite
 * @param iterations the most moves, or 0 for no limit. With a limit that is reached before the time
 *     is up, the same seed gives the same solution on any number of threads
 */
public record Limits(double seconds, long iterations, long seed, int threads) {
  public static final double DEFAULT_SECONDS = 5;
  public static final int MOST_THREADS = 64;

  public Limits {
    if (!(seconds > 0) || iterations < 0 || iterations == 0 && Double.isInfinite(seconds)) {
      throw new IllegalArgumentException("the time limit must be a number of seconds above 0");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException("the number of threads must be from 1 to " + MOST_THREADS);
    }
  }

  public static Limits ofSeconds(double seconds) {
    return new Limits(seconds, 0, 1, allThreads());
  }

  public static int allThreads() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  public boolean isRepeatable() {
    return iterations > 0;
  }
}

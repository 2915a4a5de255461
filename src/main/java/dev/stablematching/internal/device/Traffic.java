package dev.stablematching.internal.device;

/**
 * Launches and bytes, which predict a discrete card better than any time measured on a CPU; and how
 * often a piece of work went on in a further launch, or on the host.
 */
public record Traffic(
    long launches, long bytesSent, long bytesFetched, long continuations, long finishedOnHost) {
  public static final Traffic NONE = new Traffic(0, 0, 0, 0, 0);
}

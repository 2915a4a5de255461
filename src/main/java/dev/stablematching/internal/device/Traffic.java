package dev.stablematching.internal.device;

/** Launches and bytes, which predict a discrete card better than any time measured on a CPU. */
public record Traffic(long launches, long bytesSent, long bytesFetched) {
  public static final Traffic NONE = new Traffic(0, 0, 0);
}

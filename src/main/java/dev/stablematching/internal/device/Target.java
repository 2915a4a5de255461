package dev.stablematching.internal.device;

import dev.stablematching.internal.kernel.BaseKernel;
import java.util.function.Supplier;

/** Something that runs kernels. The product has one kind, an OpenCL device. */
public interface Target {
  int number();

  String name();

  /** Returns GPU, CPU or OTHER. */
  String type();

  String platform();

  long memory();

  /** Returns the bytes in the largest array that the device takes. */
  long largestArray();

  /** Returns the threads in a work-group of a kernel that has been acquired. */
  int group(BaseKernel kernel);

  /** Returns the compute units, which run work-groups side by side. */
  int units();

  /** Returns the most steps that a thread may take in one pass. */
  int steps();

  /** Returns an idle kernel of the class, or else a new one. */
  <K extends BaseKernel> K acquire(Class<K> kind, Supplier<K> maker);

  /** Frees a kernel's buffers, and never fails; it may be acquired again. */
  void release(BaseKernel kernel);

  /**
   * Sends the kernel's mail, launches once for each pass, and fetches the mail. The kernel's other
   * fields are sent at its first launch after {@link #acquire}, and at no other.
   *
   * @param threads a multiple of {@link #group}
   */
  void launch(BaseKernel kernel, int threads, int passes);
}

package dev.stablematching.internal.device;

import dev.stablematching.internal.kernel.BaseKernel;
import java.util.function.Supplier;

/** Something that runs kernels. The product has one kind, an OpenCL device. */
public interface Target {
  /** The work-group size. Recent NVIDIA cards refuse above 256, and PoCL recompiles for each. */
  int GROUP = 64;

  int number();

  String name();

  /** Returns GPU, CPU or OTHER. */
  String type();

  String platform();

  long memory();

  /** Returns the bytes in the largest array that the device takes. */
  long largestArray();

  /** Returns an idle kernel of the class, or else a new one. */
  <K extends BaseKernel> K acquire(Class<K> kind, Supplier<K> maker);

  /** Frees a kernel's buffers; it may be acquired again. */
  void release(BaseKernel kernel);

  /**
   * Sends the changed arrays and launches once for each pass. An array that the kernel did not hold
   * at its last launch is sent without being named.
   *
   * @param threads a multiple of {@link #GROUP}
   */
  void launch(BaseKernel kernel, int threads, int passes, int[]... changed);

  /** Copies an array back from the device. */
  void fetch(BaseKernel kernel, int[] array);
}

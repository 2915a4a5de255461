package dev.stablematching.internal.kernel;

import com.aparapi.Kernel;
import com.aparapi.Range;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Atomics on {@code int[]}, and the refusal to fall back to Java threads.
 *
 * <p>Aparapi's own atomics need an {@code AtomicInteger[]}, which does not work with explicit
 * transfers. Each mapping below slips a macro into the generated code; its array must be a field.
 */
public abstract class BaseKernel extends Kernel {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);

  /** Swaps every array for a tiny one, and leaves the next launch with nothing to do. */
  public abstract void unload();

  @NoCL
  @OpenCLMapping(atomic32 = true, mapTo = "\n#define AMIN(a,i,v) atomic_min(&(a)[i],v)\nAMIN")
  protected int fetchMin(int[] array, int index, int value) {
    int old = (int) INTS.getVolatile(array, index);
    while (value < old && !INTS.compareAndSet(array, index, old, value)) {
      old = (int) INTS.getVolatile(array, index);
    }
    return old;
  }

  @NoCL
  @OpenCLMapping(atomic32 = true, mapTo = "\n#define AOR(a,i,v) atomic_or(&(a)[i],v)\nAOR")
  protected int fetchOr(int[] array, int index, int value) {
    return (int) INTS.getAndBitwiseOr(array, index, value);
  }

  @NoCL
  @OpenCLMapping(atomic32 = true, mapTo = "\n#define AADD(a,i,v) atomic_add(&(a)[i],v)\nAADD")
  protected int fetchAdd(int[] array, int index, int value) {
    return (int) INTS.getAndAdd(array, index, value);
  }

  @Override
  public boolean hasFallbackAlgorithm() {
    return true;
  }

  /** Aparapi comes here when OpenCL has failed, instead of running the kernel on Java threads. */
  @Override
  public void executeFallbackAlgorithm(Range range, int pass) {
    throw new IllegalStateException("the kernel could not be compiled or launched");
  }
}

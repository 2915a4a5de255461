package dev.stablematching.internal.kernel;

import com.aparapi.Kernel;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Atomics on {@code int[]}. Aparapi's own need an {@code AtomicInteger[]}, which does not work with
 * explicit transfers. Each mapping below slips a macro into the generated code; its array must be a
 * field. Aparapi would drop a call made from this class, so it holds nothing else.
 */
public abstract class Atomics extends Kernel {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);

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
  @OpenCLMapping(atomic32 = true, mapTo = "\n#define AMAX(a,i,v) atomic_max(&(a)[i],v)\nAMAX")
  protected int fetchMax(int[] array, int index, int value) {
    int old = (int) INTS.getVolatile(array, index);
    while (value > old && !INTS.compareAndSet(array, index, old, value)) {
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

  @NoCL
  @OpenCLMapping(atomic32 = true, mapTo = "\n#define AXCHG(a,i,v) atomic_xchg(&(a)[i],v)\nAXCHG")
  protected int exchange(int[] array, int index, int value) {
    return (int) INTS.getAndSet(array, index, value);
  }
}

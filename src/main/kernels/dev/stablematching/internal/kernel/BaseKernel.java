package dev.stablematching.internal.kernel;

import com.aparapi.Range;

/** The mail, the means to verify it, and the refusal to fall back to Java threads. */
public abstract class BaseKernel extends Atomics {
  // The first words of every mail. The host checks all four when it comes back.

  /** The sum of the {@link #checksum}s from {@link #TICKET} up to {@link #LENGTH}. */
  public static final int SEAL = 0;

  /** The work-groups that have run, over all passes. */
  public static final int ROLL = 1;

  /** Tells an answer from an earlier one. */
  public static final int TICKET = 2;

  /** The words in use. */
  public static final int LENGTH = 3;

  /** The words of a blank mail, with which a launch does nothing. */
  protected static final int BLANK = 32;

  private static final int SPOILT = 1 << 30;

  /** A number that the compiler cannot know. */
  protected int three = 3;

  /** The one array that travels, both ways at every launch. Other fields are sent only once. */
  public int[] mail = new int[BLANK];

  /** Swaps every array for a tiny one, and the mail for a blank one. */
  public abstract void unload();

  /** Weighs each word by an odd number, so that any one wrong word changes the sum. */
  public int checksum(int from, int to, int stride) {
    long sum = 0;
    for (int index = from; index < to; index += stride) {
      sum = (sum + mail[index] * (2L * index + 1)) & 0xFFFFFFFFL;
    }
    return (int) sum;
  }

  protected void seal(int from, int to, int stride) {
    fetchAdd(mail, SEAL, checksum(from, to, stride));
  }

  /**
   * Every thread's last act. Mesa's llvmpipe gives a thread 65,535 turns for all its loops, and
   * then leaves each after one turn, in silence. A thread to which that has happened spoils the
   * roll.
   */
  protected void answerRoll() {
    int turns = 0;
    for (int rest = three; rest > 0; rest = rest / 3) {
      turns = turns + 1;
    }
    if (turns != 2) {
      fetchOr(mail, ROLL, SPOILT);
    } else if (getLocalId() == 0) {
      fetchAdd(mail, ROLL, 1);
    }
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

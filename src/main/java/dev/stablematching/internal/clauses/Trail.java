package dev.stablematching.internal.clauses;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import java.util.Arrays;

/**
 * The literals that hold, in the order they came to, each with its cause. Variable v has the
 * literals 2v and, for its negation, 2v + 1. A <em>depth</em> is a point to backtrack to; what
 * holds at depth 0 holds for good.
 */
public final class Trail {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  /** In place of a theory's number: the literal was assumed. */
  static final byte ASSUMED = -1;

  /** In place of a theory's number: the hint is a literal that implies this one alone. */
  static final byte FOLLOWS = -2;

  public final Effort effort;

  /** For each literal: 1 if it holds, -1 if its negation does. */
  private byte[] value = new byte[2];

  // All indexed by variable.
  byte[] source = new byte[1];
  int[] hint = new int[1];
  int[] depthOf = new int[1];
  private int[] place = new int[1];

  private int[] literals = new int[1];
  private int size;
  private int variables = 1;
  private final IntList depthStart = new IntList();
  private Theory[] theories = {};

  // The deduction that failed last.
  private int failed;
  private byte failedSource;
  private int failedHint;

  public Trail(Effort effort) {
    this.effort = effort;
    assume(TRUE);
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  /** Makes variables, and returns the first one's positive literal. */
  public int newVariables(int count) {
    variables += count;
    if (variables > place.length) {
      int room = variables + place.length / 4;
      value = Arrays.copyOf(value, 2 * room);
      source = Arrays.copyOf(source, room);
      hint = Arrays.copyOf(hint, room);
      depthOf = Arrays.copyOf(depthOf, room);
      place = Arrays.copyOf(place, room);
      literals = Arrays.copyOf(literals, room);
    }
    return 2 * (variables - count);
  }

  byte join(Theory theory) {
    theories = Arrays.copyOf(theories, theories.length + 1);
    theories[theories.length - 1] = theory;
    return (byte) (theories.length - 1);
  }

  public int variables() {
    return variables;
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return literals[index];
  }

  public int depth() {
    return depthStart.size();
  }

  public boolean holds(int literal) {
    return value[literal] > 0;
  }

  public boolean fails(int literal) {
    return value[literal] < 0;
  }

  public boolean isOpen(int literal) {
    return value[literal] == 0;
  }

  /** Returns whether a literal held when the trail had a given size. */
  public boolean heldAt(int literal, int before) {
    return value[literal] > 0 && place[literal >> 1] < before;
  }

  /** Returns the literal from which a true one follows alone, or else that one itself. */
  public int origin(int literal) {
    return source[literal >> 1] == FOLLOWS ? hint[literal >> 1] : literal;
  }

  public void deepen() {
    depthStart.add(size);
  }

  /** Each of these three returns false if the literal's negation holds. */
  public boolean assume(int literal) {
    return set(literal, ASSUMED, 0);
  }

  public boolean follow(int literal, int cause) {
    return set(literal, FOLLOWS, cause);
  }

  public boolean imply(int literal, Theory theory, int given) {
    return set(literal, theory.number, given);
  }

  private boolean set(int literal, byte from, int given) {
    if (value[literal] < 0) {
      failed = literal;
      failedSource = from;
      failedHint = given;
      return false;
    }
    if (value[literal] == 0) {
      int variable = literal >> 1;
      value[literal] = 1;
      value[not(literal)] = -1;
      source[variable] = from;
      hint[variable] = given;
      depthOf[variable] = depthStart.size();
      place[variable] = size;
      literals[size++] = literal;
    }
    return true;
  }

  /** Runs each theory once the cheaper ones are at rest; returns false on a failure. */
  public boolean propagate() {
    for (int next = 0; next < theories.length; ) {
      int before = size;
      if (!theories[next].propagate()) {
        return false;
      }
      next = size > before && next > 0 ? 0 : next + 1;
    }
    return true;
  }

  /** Returns the size that the trail would have after backtracking to a depth. */
  public int sizeAt(int depth) {
    return depth < depth() ? depthStart.get(depth) : size;
  }

  public void backtrack(int depth) {
    int kept = sizeAt(depth);
    for (int index = kept; index < size; index++) {
      value[literals[index]] = 0;
      value[not(literals[index])] = 0;
    }
    for (Theory theory : theories) {
      while (theory.seen > kept) {
        theory.forget(literals[--theory.seen]);
      }
    }
    effort.spend(4L * (size - kept));
    size = kept;
    depthStart.truncate(Math.min(depth, depth()));
  }

  /** Adds the literals that implied a true one. */
  void explain(int literal, IntList causes) {
    int variable = literal >> 1;
    explain(literal, source[variable], hint[variable], place[variable], causes);
  }

  /** Adds the literals that led to the last failure, which cannot all hold. */
  void explainFailure(IntList causes) {
    explain(failed, failedSource, failedHint, size, causes);
    causes.add(not(failed));
  }

  private void explain(int literal, byte from, int given, int before, IntList causes) {
    if (from == FOLLOWS) {
      causes.add(given);
    } else if (from != ASSUMED) {
      theories[from].explain(literal, given, before, causes);
    }
  }
}

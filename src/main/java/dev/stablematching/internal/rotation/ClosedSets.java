package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.rotation.Poset.not;
import static dev.stablematching.internal.rotation.Poset.rotation;

import dev.stablematching.internal.Bits;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.PersonSet;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The stable matchings that lie within the current domains, as closed sets of rotations.
 *
 * <p>A bound on a person decides a literal. Forbidding an entry makes its gate imply the next one.
 * An entry then has support exactly when its gate is not false, the next is not true, and the two
 * rotations do not imply each other. Every change goes on a trail, so it can be undone.
 */
public final class ClosedSets {
  // What a trail item undoes, in its low bits.
  private static final int DECIDED = 0;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int FORBIDDEN = 3;
  private static final int LINKED = 4;
  private static final int KIND_BITS = 3;
  private static final int KIND_MASK = (1 << KIND_BITS) - 1;

  public final Poset poset;

  /** Whose range of entries has narrowed; the caller clears it. */
  public final PersonSet touched;

  /** (person, entry) for each entry that {@link #close} took from inside a range. */
  public final IntList unsupported = new IntList();

  /** The implications between rotations that forbidden entries have added. */
  public final Links links;

  public final Undecided undecided;

  private final boolean[] holds;
  private final int[] low;
  private final int[] high;
  private final Bits forbidden;
  private final IntList trail = new IntList();
  private final IntList agenda = new IntList();
  private final IntList newHoles = new IntList();
  private final Components components;
  private boolean failed;

  public ClosedSets(Poset poset) {
    this.poset = poset;
    int people = poset.people.count;
    touched = new PersonSet(people);
    links = new Links(poset.rotations);
    undecided = new Undecided(poset.rotations);
    holds = new boolean[2 * poset.rotations];
    forbidden = new Bits(poset.start[people]);
    low = Arrays.copyOf(poset.start, people);
    high = new int[people];
    Arrays.setAll(high, person -> poset.start[person + 1] - 1);
    components = new Components(poset, links, holds);
  }

  public boolean holds(int literal) {
    return holds[literal];
  }

  public boolean isFree(int rotation) {
    return !holds[Poset.in(rotation)] && !holds[Poset.out(rotation)];
  }

  /** Returns the person's first entry that has support. */
  public int low(int person) {
    return low[person];
  }

  /** Returns the person's last entry that has support. */
  public int high(int person) {
    return high[person];
  }

  public boolean isForbidden(int entry) {
    return forbidden.get(entry);
  }

  /** Returns a mark for {@link #undo}; it grows with every change. */
  public int mark() {
    return trail.size();
  }

  /** Goes back to a mark, and forgets any work that a failure left unfinished. */
  public void undo(int mark) {
    while (trail.size() > mark) {
      int item = trail.pop();
      int subject = trail.pop();
      switch (item & KIND_MASK) {
        case DECIDED -> {
          holds[subject] = false;
          undecided.restore(rotation(subject));
        }
        case LOW -> low[subject] -= item >>> KIND_BITS;
        case HIGH -> high[subject] += item >>> KIND_BITS;
        case FORBIDDEN -> forbidden.clear(subject);
        default -> links.removeLast(subject);
      }
    }
    failed = false;
    agenda.clear();
    newHoles.clear();
    unsupported.clear();
    touched.clear();
  }

  /** Names each literal that has been decided since a mark, and the source of each new link. */
  public void replay(int mark, IntConsumer decided, IntConsumer linked) {
    for (int index = mark; index < trail.size(); index += 2) {
      int kind = trail.get(index + 1) & KIND_MASK;
      if (kind == DECIDED) {
        decided.accept(trail.get(index));
      } else if (kind == LINKED) {
        linked.accept(trail.get(index));
      }
    }
  }

  /** Makes a literal true; {@link #close} draws the consequences. */
  public void decide(int literal) {
    if (holds[not(literal)]) {
      failed = true;
    } else if (!holds[literal]) {
      holds[literal] = true;
      undecided.remove(rotation(literal));
      log(DECIDED, literal, 0);
      agenda.add(literal);
    }
  }

  /** Confines a person to the entries {@code from..to}, which lie within the current range. */
  public void confine(int person, int from, int to) {
    if (from > to) {
      failed = true;
      return;
    }
    if (from > low[person]) {
      decide(poset.gate(from));
    }
    if (to < high[person]) {
      decide(not(poset.gate(to + 1)));
    }
  }

  /** Rules out an entry that lies strictly inside the person's range. */
  public void forbid(int person, int entry) {
    forbidden.set(entry);
    log(FORBIDDEN, entry, 0);
    newHoles.add(person);
    newHoles.add(entry);
  }

  /** Draws every consequence, and returns whether a stable matching remains. */
  public boolean close() {
    Groups implied = poset.implied;
    while (!failed && !agenda.isEmpty()) {
      int literal = agenda.pop();
      for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
        decide(implied.items[arc]);
      }
      int end = poset.firstMember[rotation(literal) + 1];
      for (int member = poset.firstMember[rotation(literal)]; member < end; member++) {
        narrow(poset.members.get(member));
      }
    }
    if (!failed && !newHoles.isEmpty()) {
      linkHoles();
    }
    return !failed;
  }

  /** Moves a person's range past the decided gates, and pushes it off a forbidden entry. */
  private void narrow(int person) {
    int from = low[person];
    int to = high[person];
    while (from < to && holds[poset.gate(from + 1)]) {
      from++;
    }
    while (from < to && holds[not(poset.gate(to))]) {
      to--;
    }
    if (from == low[person] && to == high[person]) {
      return;
    }
    if (from != low[person]) {
      log(LOW, person, from - low[person]);
      low[person] = from;
    }
    if (to != high[person]) {
      log(HIGH, person, high[person] - to);
      high[person] = to;
    }
    touched.add(person);
    if (forbidden.get(from) || forbidden.get(to)) {
      confine(person, forbidden.get(from) ? from + 1 : from, forbidden.get(to) ? to - 1 : to);
    }
  }

  /** Only a new link can merge components, and deciding a literal never splits one. */
  private void linkHoles() {
    IntList roots = new IntList();
    while (!newHoles.isEmpty()) {
      int entry = newHoles.pop();
      int person = newHoles.pop();
      if (entry > low[person] && entry < high[person]) {
        // The earlier rotation now implies the later, which already implied it.
        int earlier = Math.min(rotation(poset.gate(entry)), rotation(poset.gate(entry + 1)));
        links.add(earlier, Math.max(rotation(poset.gate(entry)), rotation(poset.gate(entry + 1))));
        log(LINKED, earlier, 0);
        roots.add(earlier);
      }
    }
    IntList merged = components.of(roots);
    for (int index = 0; index < merged.size(); index++) {
      removeUnsupported(merged.get(index));
    }
  }

  private void removeUnsupported(int rotation) {
    for (int member = poset.firstMember[rotation];
        member < poset.firstMember[rotation + 1];
        member++) {
      int person = poset.members.get(member);
      int entry = poset.entryBehind(person, rotation);
      if (entry < high[person]
          && !forbidden.get(entry)
          && components.together(rotation, rotation(poset.gate(entry + 1)))) {
        forbidden.set(entry);
        log(FORBIDDEN, entry, 0);
        touched.add(person);
        unsupported.add(person);
        unsupported.add(entry);
      }
    }
  }

  private void log(int kind, int subject, int amount) {
    trail.add(subject);
    trail.add(amount << KIND_BITS | kind);
  }
}

package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles, by the names in their lists, which way round three groups list each other. */
public final class ThreeGroups {
  private static final int SAMPLE = 1000;

  private final List<SideDraft> groups;
  private final MarketDraft draft;
  private final Origin whole;
  private final @Nullable MarketKind told;

  /** For each group, the part of its choices that name the next, and that name the one before. */
  private final double[] forth = new double[3];

  private final double[] back = new double[3];

  public ThreeGroups(
      List<SideDraft> groups, MarketDraft draft, Origin whole, @Nullable MarketKind told) {
    this.groups = groups;
    this.draft = draft;
    this.whole = whole;
    this.told = told;
    for (int index = 0; index < 3; index++) {
      List<String> listed = groups.get(index).listed().stream().limit(SAMPLE).toList();
      forth[index] = draft.share(listed, group(index + 1));
      back[index] = draft.share(listed, group(index + 2));
    }
  }

  private SideDraft group(int index) {
    return groups.get(Math.floorMod(index, 3));
  }

  /** Returns why the groups are no cycle, if they are none. */
  public Optional<String> flaw() {
    int step = lead() < 0 ? -1 : 1;
    double[] next = step > 0 ? forth : back;
    double[] previous = step > 0 ? back : forth;
    for (int index = 0; index < 3; index++) {
      if (next[index] < previous[index]) {
        return Optional.of(
            "%s lists %s and not %s"
                .formatted(name(index), name(index - step), name(index + step)));
      }
    }
    // A later group with no choices at all leaves the cycle open, but does not contradict it.
    return IntStream.range(0, 3)
        .filter(index -> next[index] == 0 && told == null)
        .filter(
            index -> !group(index).listed().isEmpty() || next[Math.floorMod(index + step, 3)] == 0)
        .mapToObj(index -> "%s lists nobody of %s".formatted(name(index), name(index + step)))
        .findFirst();
  }

  private String name(int index) {
    String label = group(index).label;
    return label.isEmpty() ? "block " + (Math.floorMod(index, 3) + 1) : quote(label);
  }

  private double lead() {
    return IntStream.range(0, 3).mapToDouble(index -> forth[index] - back[index]).sum();
  }

  /** The input's form may show which group are {@code projects}, each with one supervisor. */
  public Outline outline(@Nullable SideDraft projects) {
    boolean supervised = MarketKind.SUPERVISED.equals(told);
    List<SideDraft> single =
        projects != null
            ? List.of(projects)
            : groups.stream().filter(SideDraft::listsOneEach).toList();
    if (projects == null
        && !supervised
        && !(told == null && draft.hasCapacities() && single.size() == 1)) {
      return new Outline(MarketKind.THREE_SIDED, from(0, step(0)));
    }
    int middle = single.size() == 1 ? groups.indexOf(single.get(0)) : 1;
    SideDraft before = group(middle - 1);
    SideDraft after = group(middle + 1);
    int step =
        step(
            before.capacities.isEmpty() != after.capacities.isEmpty()
                ? (before.capacities.isEmpty() ? 1 : -1)
                : Words.side(after.label) - Words.side(before.label));
    return new Outline(MarketKind.SUPERVISED, from(middle - step, step));
  }

  /** Where people are numbers they fit both ways round, and only a {@code hint} can tell. */
  private int step(int hint) {
    if (lead() == 0 && hint == 0) {
      draft.warnings.add(
          whole.say(
              "the names fit both ways round, so %s is taken to list %s, and that %s; if not, change their order",
              name(0), name(1), name(2)));
    }
    return (lead() != 0 ? lead() : hint) < 0 ? -1 : 1;
  }

  private List<SideDraft> from(int first, int step) {
    return List.of(group(first), group(first + step), group(first + 2 * step));
  }
}

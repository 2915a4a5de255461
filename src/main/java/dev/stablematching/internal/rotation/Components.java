package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;

/**
 * Strongly connected components of the implications among undecided rotations: Tarjan's algorithm
 * on an explicit stack, since a poset can be far deeper than Java's.
 */
final class Components {
  private final Groups implied;
  private final Links links;
  private final boolean[] holds;

  /** The order of discovery, from 1; 0 for a rotation that the last search did not reach. */
  private final int[] order;

  private final int[] lowest;

  /** The order of the component's first rotation; 0 until the component is complete. */
  private final int[] component;

  private final int[] nextArc;
  private final int[] nextLink;
  private final IntList reached = new IntList();
  private final IntList path = new IntList();
  private final IntList open = new IntList();

  Components(Poset poset, Links links, boolean[] holds) {
    implied = poset.implied;
    this.links = links;
    this.holds = holds;
    order = new int[poset.rotations];
    lowest = new int[poset.rotations];
    component = new int[poset.rotations];
    nextArc = new int[poset.rotations];
    nextLink = new int[poset.rotations];
  }

  /** Returns the rotations that share a component with one of the roots. */
  IntList of(IntList roots) {
    while (!reached.isEmpty()) {
      int rotation = reached.pop();
      order[rotation] = 0;
      component[rotation] = 0;
    }
    for (int index = 0; index < roots.size(); index++) {
      if (order[roots.get(index)] == 0) {
        search(roots.get(index));
      }
    }
    boolean[] wanted = new boolean[reached.size() + 1];
    for (int index = 0; index < roots.size(); index++) {
      wanted[component[roots.get(index)]] = true;
    }
    IntList found = new IntList();
    for (int index = 0; index < reached.size(); index++) {
      if (wanted[component[reached.get(index)]]) {
        found.add(reached.get(index));
      }
    }
    return found;
  }

  /** Returns whether {@code other} shares the component of a rotation that was just returned. */
  boolean together(int rotation, int other) {
    return component[rotation] == component[other];
  }

  private void search(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int rotation = path.last();
      int target = nextTarget(rotation);
      if (target < 0) {
        leave(rotation);
      } else if (order[target] == 0) {
        if (!holds[Poset.in(target)]) {
          enter(target);
        }
      } else if (component[target] == 0) {
        lowest[rotation] = Math.min(lowest[rotation], order[target]);
      }
    }
  }

  private int nextTarget(int rotation) {
    if (nextArc[rotation] < implied.start[Poset.in(rotation) + 1]) {
      return Poset.rotation(implied.items[nextArc[rotation]++]);
    }
    int link = nextLink[rotation];
    if (link < 0) {
      return -1;
    }
    nextLink[rotation] = links.next(link);
    return links.target(link);
  }

  private void enter(int rotation) {
    reached.add(rotation);
    order[rotation] = reached.size();
    lowest[rotation] = reached.size();
    nextArc[rotation] = implied.start[Poset.in(rotation)];
    nextLink[rotation] = links.first(rotation);
    path.add(rotation);
    open.add(rotation);
  }

  private void leave(int rotation) {
    path.pop();
    if (lowest[rotation] < order[rotation]) {
      lowest[path.last()] = Math.min(lowest[path.last()], lowest[rotation]);
      return;
    }
    while (component[rotation] == 0) {
      component[open.pop()] = order[rotation];
    }
  }
}

package dev.stablematching.internal.device;

import static dev.stablematching.internal.kernel.PropagationKernel.COHERENCY;
import static dev.stablematching.internal.kernel.PropagationKernel.FINALIZE;
import static dev.stablematching.internal.kernel.PropagationKernel.PATCH;
import static dev.stablematching.internal.kernel.PropagationKernel.PROPOSAL;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.fixpoint.Losses;
import dev.stablematching.internal.fixpoint.State;
import dev.stablematching.internal.kernel.Buffers;
import dev.stablematching.internal.kernel.PropagationKernel;
import dev.stablematching.internal.lists.Shortlists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The host's part of a propagation by the kernels, for one-to-one markets. The shortlists go to the
 * device at the first call and stay there.
 *
 * <p>Aparapi moves whole arrays only, so changes travel as short lists, and both ends apply them.
 * Between calls the kernel's array of cells therefore equals the device's buffer, which is also
 * what makes it safe for Aparapi to rebuild the buffer after a collection.
 */
public final class DeviceEngine implements Engine {
  /** Up to this many cells, moving them all is cheaper than a list of changes. */
  private static final int SMALL_STATE = 1024;

  private static final int OUTBOX_CHANGES = 512;
  private static final int SMALLEST_INBOX = 64;

  private final Session session;
  private final IntList message = new IntList();
  private final List<int[]> changed = new ArrayList<>();
  private @Nullable PropagationKernel loaded;

  public DeviceEngine(Session session) {
    this.session = session;
  }

  @Override
  public boolean propagate(State state, Losses losses) {
    session.checkOpen();
    if (loaded == null) {
      loaded = load(state);
    }
    PropagationKernel kernel = loaded;
    send(kernel, state, losses);
    kernel.proposing = losses.free(state) > 0 ? 1 : 0;
    run(kernel, kernel.patches > 0 ? PATCH : COHERENCY, 0);
    int[] counters = kernel.counters;
    while (counters[Buffers.WIPED_OUT] == 0 && counters[Buffers.OVERFLOW] > 0) {
      session.fetch(kernel, kernel.stacks);
      kernel.freeBase = kernel.overflowBase;
      kernel.overflowBase = state.people - kernel.freeBase;
      run(kernel, PROPOSAL, counters[Buffers.OVERFLOW]);
    }
    if (counters[Buffers.WIPED_OUT] != 0) {
      return false;
    }
    for (int cell = differs(kernel, state, 0); cell >= 0; cell = differs(kernel, state, cell + 1)) {
      state.cells[cell] = kernel.cells[cell];
      state.touched.add(state.owner(cell));
    }
    return true;
  }

  private PropagationKernel load(State state) {
    Shortlists lists = state.lists;
    int people = state.people;
    int room = state.cells.length <= SMALL_STATE ? 0 : OUTBOX_CHANGES;
    long entries = (long) Integer.BYTES * lists.value.length;
    long cells = (long) Integer.BYTES * state.cells.length;
    long rest = Integer.BYTES * (6L * people + 2L * room + 3);
    PropagationKernel kernel =
        session.acquire(
            PropagationKernel.class, PropagationKernel::new, entries, entries, cells, cells, rest);
    kernel.threads = Session.threadsFor(people);
    kernel.people = people;
    kernel.proposers = lists.proposers;
    kernel.start = lists.start;
    kernel.partner = lists.partner;
    kernel.mirror = lists.mirror;
    kernel.firstWord = state.firstWord;
    kernel.cells = state.cells.clone();
    kernel.bid = new int[people];
    Arrays.fill(kernel.bid, Buffers.NO_BID);
    kernel.lost = new int[state.cells.length];
    kernel.cut = new int[people];
    kernel.stacks = new int[2 * people];
    kernel.freeBase = 0;
    kernel.overflowBase = people;
    kernel.counters = new int[Buffers.COUNTERS];
    kernel.outbox = new int[2 * room + 1];
    kernel.outboxRoom = room;
    return kernel;
  }

  /** Fills the inbox with the cells that the device has wrong, and with the losses. */
  private void send(PropagationKernel kernel, State state, Losses losses) {
    message.clear();
    for (int cell = differs(kernel, state, 0); cell >= 0; cell = differs(kernel, state, cell + 1)) {
      kernel.cells[cell] = state.cells[cell];
      message.add(cell);
      message.add(state.cells[cell]);
    }
    if (!message.isEmpty() && (kernel.outboxRoom == 0 || message.size() > state.cells.length / 2)) {
      message.clear();
      changed.add(kernel.cells);
    }
    kernel.patches = message.size() / 2;
    kernel.losses = losses.size();
    for (int item = 0; item < losses.size(); item++) {
      message.add(losses.person(item));
      message.add(losses.cell(item));
      message.add(losses.bits(item));
    }
    // A new length means a new buffer, so an inbox is kept while it is not far too long.
    int wanted = Math.max(SMALLEST_INBOX, message.size());
    if (kernel.inbox.length < wanted || kernel.inbox.length / 8 > wanted) {
      kernel.inbox = new int[2 * Integer.highestOneBit(wanted)];
      session.countSent(kernel.inbox);
    } else {
      changed.add(kernel.inbox);
    }
    for (int index = 0; index < message.size(); index++) {
      kernel.inbox[index] = message.get(index);
    }
  }

  private void run(PropagationKernel kernel, int firstPhase, int free) {
    Arrays.fill(kernel.counters, 0);
    kernel.counters[Buffers.FREE] = free;
    changed.add(kernel.counters);
    kernel.firstPhase = firstPhase;
    int passes = (kernel.proposing == 1 ? FINALIZE : PROPOSAL) - firstPhase + 1;
    int[][] arrays = changed.toArray(int[][]::new);
    changed.clear();
    session.launch(kernel, kernel.threads, passes, arrays);
    session.fetch(kernel, kernel.counters);
    int changes = kernel.counters[Buffers.CHANGES];
    if (changes > kernel.outboxRoom) {
      session.fetch(kernel, kernel.cells);
    } else if (changes > 0) {
      session.fetch(kernel, kernel.outbox);
      for (int change = 0; change < changes; change++) {
        kernel.cells[kernel.outbox[2 * change]] = kernel.outbox[2 * change + 1];
      }
    }
  }

  /** Returns the next cell in which the device and the state differ, or -1. */
  private static int differs(PropagationKernel kernel, State state, int from) {
    int end = state.cells.length;
    int offset = Arrays.mismatch(kernel.cells, from, end, state.cells, from, end);
    return offset < 0 ? -1 : from + offset;
  }
}

package dev.stablematching.internal.device;

import static dev.stablematching.internal.kernel.Buffers.BODY;
import static dev.stablematching.internal.kernel.Buffers.ITEMS;
import static dev.stablematching.internal.kernel.Buffers.PHASE;
import static dev.stablematching.internal.kernel.Buffers.STEPS_LEFT;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.fixpoint.Backlog;
import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.fixpoint.Losses;
import dev.stablematching.internal.fixpoint.State;
import dev.stablematching.internal.kernel.BaseKernel;
import dev.stablematching.internal.kernel.Buffers;
import dev.stablematching.internal.kernel.PropagationKernel;
import dev.stablematching.internal.lists.Shortlists;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The host's part of a propagation by the kernels. The shortlists and the domains go to the device
 * at the first call and stay there; after that only changes travel. The state is written last, so
 * that it is intact for another engine if the device fails.
 */
public final class DeviceEngine implements Engine {
  /** The words of the usual mail, which takes a bus hardly longer than one word would. */
  private static final int SMALL_MAIL = 4096;

  private final Session session;
  private final Shortlists lists;
  private final Engine host;
  private final Strides strides;
  private final int[] smallMail = new int[SMALL_MAIL];
  private final IntList patches = new IntList();
  private @Nullable PropagationKernel loaded;

  /** The cells as the device has them. */
  private int[] deviceCells = {};

  /** The host's engine takes over where one list is too long for the steps of a thread. */
  public DeviceEngine(Session session, Shortlists lists, Engine host) {
    this.session = session;
    this.lists = lists;
    this.host = host;
    strides = Strides.of(lists, session.steps);
  }

  @Override
  public boolean propagate(State state, Losses losses) {
    session.checkOpen();
    if (!strides.fits(session.steps)) {
      session.countFinishedOnHost();
      return host.propagate(state, losses);
    }
    if (loaded == null) {
      loaded = load(state);
    }
    PropagationKernel kernel = loaded;
    findPatches(state);
    kernel.mail = request(losses);
    launch(kernel);
    while (kernel.mail[PHASE] != Buffers.DONE) {
      int[] paused = Arrays.copyOf(kernel.mail, BODY);
      kernel.mail =
          paused[PHASE] == Buffers.COHERENCY
              ? request(losses)
              : mailWithBody(paused[PHASE] == Buffers.REPORT ? 2 * paused[ITEMS] : 0);
      System.arraycopy(paused, 0, kernel.mail, 0, BODY);
      session.countContinuation();
      launch(kernel);
    }
    int[] mail = kernel.mail;
    for (int word = BODY; word < mail[BaseKernel.LENGTH]; word += 2) {
      int cell = mail[word];
      state.set(cell, mail[word + 1]);
      deviceCells[cell] = mail[word + 1];
    }
    return mail[Buffers.WIPED_OUT] == 0;
  }

  private PropagationKernel load(State state) {
    int people = state.people;
    long entries = (long) Integer.BYTES * lists.start[people];
    long cells = (long) Integer.BYTES * state.cells.length;
    long[] arrays = {
      entries, entries, cells, cells, cells, cells, Integer.BYTES * (7L * people + 2)
    };
    PropagationKernel kernel =
        session.acquire(PropagationKernel.class, PropagationKernel::new, arrays);
    kernel.proposalSteps = Math.min(strides.proposalSteps(), session.steps);
    kernel.otherSteps = strides.otherSteps();
    kernel.team = strides.team();
    kernel.people = people;
    kernel.proposers = lists.proposers;
    kernel.start = lists.start;
    kernel.partner = lists.allPartners();
    kernel.mirror = lists.allMirrors();
    kernel.capacity = lists.people.capacity;
    kernel.firstWord = state.firstWord;
    kernel.cells = state.cells.clone();
    kernel.bid = new int[people];
    Arrays.fill(kernel.bid, Buffers.NO_BID);
    kernel.reach = new int[people];
    Arrays.fill(kernel.reach, Buffers.UNTOUCHED);
    kernel.lost = new int[state.cells.length];
    kernel.changed = new int[state.cells.length];
    kernel.free = new int[people];
    kernel.touched = new int[people];
    kernel.changes = new int[state.cells.length];
    deviceCells = state.cells.clone();
    return kernel;
  }

  /** Finds the cells that a backtrack, or another engine, has changed on the host. */
  private void findPatches(State state) {
    patches.clear();
    for (Backlog rewritten = state.rewritten(); rewritten.size() > 0; ) {
      int person = rewritten.take();
      compare(state, person);
      compare(state, state.people + person);
      for (int cell = state.firstWord[person]; cell < state.firstWord[person + 1]; cell++) {
        compare(state, cell);
      }
    }
  }

  private void compare(State state, int cell) {
    if (deviceCells[cell] != state.cells[cell]) {
      deviceCells[cell] = state.cells[cell];
      patches.add(cell);
    }
  }

  private int[] request(Losses losses) {
    int[] mail = mailWithBody(2 * patches.size() + 3 * losses.size());
    Arrays.fill(mail, 0, BODY, 0);
    mail[PHASE] = Buffers.COHERENCY;
    mail[ITEMS] = patches.size() + losses.size();
    mail[Buffers.PATCHES] = patches.size();
    int word = BODY;
    for (int item = 0; item < patches.size(); item++) {
      mail[word++] = patches.get(item);
      mail[word++] = deviceCells[patches.get(item)];
    }
    for (int item = 0; item < losses.size(); item++) {
      mail[word++] = losses.person(item);
      mail[word++] = losses.cell(item);
      mail[word++] = losses.bits(item);
    }
    return mail;
  }

  private int[] mailWithBody(int words) {
    return BODY + words <= SMALL_MAIL ? smallMail : new int[BODY + words];
  }

  /** Runs the phase that the mail names, and as many after it as one group can. */
  private void launch(PropagationKernel kernel) {
    int[] mail = kernel.mail;
    mail[BaseKernel.LENGTH] = BODY;
    mail[Buffers.ROOM] = (mail.length - BODY) / 2;
    mail[STEPS_LEFT] = session.steps;
    kernel.charge(session.target.group(kernel));
    if (mail[STEPS_LEFT] > 0) {
      mail[Buffers.WIDE] = 0;
      session.launch(kernel, 1, 1);
    } else {
      mail[Buffers.WIDE] = 1;
      mail[STEPS_LEFT] = session.steps;
      mail[Buffers.WIDE_STEPS] = Math.max(kernel.proposalSteps, session.stepsEach(mail[ITEMS]));
      int items = Math.min(mail[ITEMS], mostItems(kernel));
      mail[Buffers.FROM] = mail[ITEMS] - items;
      session.launch(kernel, items, 2);
    }
  }

  /** The report takes one step for each cell, and must be whole to be sealed. */
  private int mostItems(PropagationKernel kernel) {
    return switch (kernel.mail[PHASE]) {
      case Buffers.REPORT -> Integer.MAX_VALUE;
      case Buffers.PROPOSAL -> session.passSteps / kernel.mail[Buffers.WIDE_STEPS];
      default -> session.passSteps / kernel.otherSteps;
    };
  }
}

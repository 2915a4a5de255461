package dev.stablematching.internal.kernel;

/**
 * Phase 2 for a hospital, whose values are cutoffs. With c places, the cutoff is no earlier than
 * the c-th resident who can still come, and no later than the c-th who has proposed.
 *
 * <p>No one atomic can keep those counts, so finalize frees every hospital that was touched, and it
 * counts here, a round later. Its bounds move in no other way: a pair past its last cutoff must be
 * swept even if that cutoff had gone already.
 */
public abstract class AdmissionPhase extends ProposalPhase {
  protected void admit(int hospital) {
    int possible = 0;
    int proposed = 0;
    int first = -1;
    int last = -1;
    int index = 0;
    while (2 * index <= cells[people + hospital] && proposed < capacity[hospital]) {
      int entry = start[hospital] + index;
      int resident = partner[entry];
      if (resident >= 0) {
        if (has(resident, mirror[entry])) {
          possible = possible + 1;
          if (cells[resident] == mirror[entry]) {
            proposed = proposed + 1;
          }
        }
        // It proposes to everybody from its previous minimum up to the new one.
        if (hospital < proposers && index >= cells[hospital] && first < 0) {
          lowerTop(resident, 2 * mirror[entry]);
        }
      }
      if (has(hospital, index) && (possible >= capacity[hospital] || resident < 0)) {
        if (first < 0) {
          first = index;
        }
        last = index;
      }
      index = index + 1;
    }
    if (first > cells[hospital]) {
      touch(hospital, first);
    }
    int top = 2 * last + 1;
    if (proposed == capacity[hospital] && last == index - 1) {
      top = 2 * last;
    }
    lowerTop(hospital, top);
  }
}

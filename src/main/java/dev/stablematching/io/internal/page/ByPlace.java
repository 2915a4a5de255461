package dev.stablematching.io.internal.page;

import dev.stablematching.Demand;
import dev.stablematching.Intake;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.io.internal.page.Content.PlaceCard;
import dev.stablematching.io.internal.page.Content.Roll;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The places of one matching: their cutoffs, their people and their waiting lists. */
record ByPlace(PageContext context, List<Intake> intakes, List<Demand> demand) {
  long freeSeats() {
    return intakes.stream()
        .filter(intake -> !isClosed(intake))
        .mapToLong(intake -> intake.capacity() - intake.taken())
        .sum();
  }

  List<Section> sections() {
    List<List<String>> places = new ArrayList<>();
    List<List<String>> kinds = new ArrayList<>();
    for (Intake intake : intakes) {
      int right = intake.place();
      places.add(
          List.of(
              context.place(right),
              Numerals.of(intake.capacity()),
              Numerals.of(intake.taken()),
              Numerals.of(demand.get(right).listed()),
              Numerals.of(demand.get(right).first()),
              Numerals.of(waiting(intake)),
              cutoff(intake)));
      for (Intake.Seats seats : intake.seats()) {
        kinds.add(
            List.of(
                context.place(right) + ": " + seats.category().orElse("open"),
                Numerals.of(seats.capacity()),
                Numerals.of(seats.taken()),
                cutoff(right, seats)));
      }
    }
    return List.of(
        Section.table(
            "Places and cutoffs",
            "The cutoff is the last one admitted, with their rank in the place's own list."
                + (context.market.hasTies() ? " Others of that rank may have been left out." : "")
                + (isSimple()
                    ? ""
                    : " More than rank decides here, so some of a better rank may have been left out."),
            List.of("Place", "Seats", "Taken", "Listed it", "Put it first", "Waiting", "Cutoff"),
            places),
        Section.table(
            "Cutoffs by kind of seat",
            "A reserved seat that went to somebody outside its category counts as an open one.",
            List.of("Place and seat", "Seats", "Taken", "Cutoff"),
            kinds));
  }

  /** Whether all who apply with a better rank than the cutoff get in. */
  private boolean isSimple() {
    MarketKind kind = context.market.kind();
    return kind != MarketKind.COUPLES
        && kind != MarketKind.SUPERVISED
        && context.market.admissions().features().isEmpty();
  }

  PlaceCard card(int right) {
    Intake intake = intakes.get(right);
    List<String> facts = new ArrayList<>();
    facts.add(
        "Filled %s of %s."
            .formatted(
                Numerals.of(intake.taken()), Numerals.of(intake.capacity(), "seat", "seats")));
    facts.add("Cutoff: " + cutoff(intake) + ".");
    for (Intake.Seats seats : intake.seats()) {
      facts.add(
          "Cutoff of the %s seats: %s."
              .formatted(seats.category().orElse("open"), cutoff(right, seats)));
    }
    facts.add(
        "%s listed it, %s put it first, and %s waiting."
            .formatted(
                Numerals.of(demand.get(right).listed()),
                Numerals.of(demand.get(right).first()),
                Numerals.of(waiting(intake), "is", "are")));
    return new PlaceCard(
        facts,
        List.of(
            roll("Admitted", right, intake.admitted()),
            roll("Waiting list", right, intake.waiting())));
  }

  private int waiting(Intake intake) {
    return intake.waiting().stream().mapToInt(context::size).sum();
  }

  private Roll roll(String title, int right, List<Integer> people) {
    return new Roll(
        title,
        people,
        people.stream()
            .map(left -> context.market.choice(Side.RIGHT, left, right))
            .map(rank -> rank > 0 ? rank.toString() : "")
            .toList());
  }

  private boolean isClosed(Intake intake) {
    return intake.taken() == 0 && context.market.admissions().minimum(intake.place()) > 0;
  }

  private String cutoff(Intake intake) {
    return isClosed(intake)
        ? "closed"
        : cutoff(intake.place(), intake.cutoff(), intake.taken() < intake.capacity());
  }

  private String cutoff(int right, Intake.Seats seats) {
    return cutoff(right, seats.cutoff(), seats.taken() < seats.capacity());
  }

  private String cutoff(int right, Optional<Intake.Cutoff> cutoff, boolean hasRoom) {
    if (cutoff.isEmpty()) {
      return hasRoom ? "has room" : "no seats to win";
    }
    int left = cutoff.get().applicant();
    OptionalDouble score = context.scores.apply(new Pair(left, right));
    String line =
        "rank "
            + Numerals.of(cutoff.get().rank())
            + (score.isPresent() ? ", score " + Numerals.score(score.getAsDouble()) : "");
    return context.isAnonymous ? line : line + ", applicant " + context.applicant(left);
  }
}

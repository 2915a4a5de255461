package dev.stablematching.cli.internal.options;

import dev.stablematching.Admissions;
import dev.stablematching.MarketKind;
import dev.stablematching.Stability;
import dev.stablematching.cli.internal.LotteryScope;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Rules;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Treatment;
import dev.stablematching.io.MarketFile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether ties are broken or kept, and how. */
public final class TieOptions {

  @Option(
      names = "--ties",
      paramLabel = "RULE",
      description =
          "Break ties: listed (the default), or lottery with --seed. Or keep them, and ask for"
              + " weak, strong or super stability.")
  private Treatment treatment = Treatment.LISTED;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the lottery, or else of the search (default: 0).")
  private @Nullable Long seed;

  @Option(names = "--lottery", paramLabel = "KIND", description = LotteryScope.HELP)
  private @Nullable LotteryScope lottery;

  public void check() {
    if (lottery != null && treatment != Treatment.LOTTERY) {
      throw new IllegalArgumentException("--lottery has no effect without --ties lottery");
    }
    if (treatment == Treatment.LOTTERY && seed == null) {
      throw new IllegalArgumentException(
          "--ties lottery needs --seed N, so that the draw can be repeated");
    }
  }

  public Problem apply(MarketFile file, Rules rules) {
    MarketKind kind = file.contractMarket().kind();
    if (treatment.stability() != Stability.WEAK
        && file.contractMarket().hasTies()
        && List.of(MarketKind.SUPERVISED, MarketKind.COUPLES, MarketKind.THREE_SIDED)
            .contains(kind)) {
      throw new IllegalArgumentException(
          "--ties %s is not defined for a %s market; use --ties weak, or break the ties"
              .formatted(Spelling.of(treatment), kind));
    }
    Admissions admissions = file.contractMarket().admissions();
    if (treatment.stability() != Stability.WEAK
        && file.contractMarket().hasTies()
        && !admissions.features().isEmpty()) {
      throw new IllegalArgumentException(
          "--ties %s is not defined for %s; use --ties weak, or break the ties"
              .formatted(Spelling.of(treatment), String.join(" and ", admissions.features())));
    }
    if (treatment == Treatment.LISTED
        && seed != null
        && kind.equals(MarketKind.TWO_SIDED)
        && (admissions.hasReserves() || admissions.features().isEmpty())) {
      throw new IllegalArgumentException(
          "--seed has no effect without --ties lottery, weak, strong or super");
    }
    return new Problem(
        file,
        treatment,
        lottery == null ? LotteryScope.SINGLE : lottery,
        seed == null ? 0 : seed,
        rules);
  }
}

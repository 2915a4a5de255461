package dev.stablematching.internal.backend;

import dev.stablematching.internal.device.DeviceDraws;
import dev.stablematching.internal.device.DeviceFailure;
import dev.stablematching.internal.device.Session;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.odds.DrawLayout;
import dev.stablematching.internal.odds.HostDraws;
import dev.stablematching.internal.odds.Schedule;
import dev.stablematching.internal.odds.Tally;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The draws of a lottery, made on the host or on a device. Both count the same.
 *
 * @param device the one that made them, if any
 */
public record Draws(Tally tally, @Nullable Target device, long launches) {
  public static Draws make(Policy policy, DrawLayout layout, Schedule schedule) {
    Optional<ThresholdFile.Entry> stored =
        policy.mode() == Policy.Mode.AUTO
            ? ThresholdFile.read(ThresholdFile.location(), policy.device())
                .filter(entry -> entry.draws().areReached(schedule.draws(), layout.listEntries()))
            : Optional.empty();
    if (policy.mode() == Policy.Mode.GPU || stored.isPresent()) {
      String device = stored.isEmpty() ? policy.device() : stored.get().nameFor(policy.device());
      try {
        return onDevice(new Session(policy.finder().find(device)), layout, schedule);
      } catch (DeviceFailure failure) {
        policy.giveUpDevice(String.valueOf(failure.getMessage()));
      }
    }
    return new Draws(HostDraws.run(layout, schedule), null, 0);
  }

  private static Draws onDevice(Session session, DrawLayout layout, Schedule schedule) {
    try {
      Tally tally = new DeviceDraws(session, layout).run(schedule);
      return new Draws(tally, session.target, session.traffic().launches());
    } finally {
      session.close();
    }
  }
}

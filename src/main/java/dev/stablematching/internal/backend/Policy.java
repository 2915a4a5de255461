package dev.stablematching.internal.backend;

import dev.stablematching.internal.Warnings;
import dev.stablematching.internal.device.Target;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about where propagation runs.
 *
 * @param limits those given for {@link Mode#AUTO}, in place of the stored ones
 * @param refusal makes the exception for a device that fails when it was demanded
 */
public record Policy(
    Mode mode,
    @Nullable String device,
    @Nullable Limits limits,
    Finder finder,
    Function<String, RuntimeException> refusal) {
  /** Throws if the device was demanded, and otherwise warns that the host takes over. */
  void giveUpDevice(String reason) {
    if (mode == Mode.GPU) {
      throw refusal.apply(reason);
    }
    Warnings.once("the auto backend goes on serially, because " + reason);
  }

  /** The backends. */
  public enum Mode {
    AUTO,
    SERIAL,
    GPU
  }

  /** Turns the device asked for, if any, into something that runs kernels. */
  public interface Finder {
    Target find(@Nullable String device);
  }
}

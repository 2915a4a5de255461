package dev.stablematching.internal.device;

/** A device is missing, too small or broken. The message is meant for the user. */
public final class DeviceFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  DeviceFailure(String message) {
    super(message);
  }

  static DeviceFailure on(Target target, String cause) {
    return new DeviceFailure(
        "OpenCL failed on %s: %s. Choose another device or the serial backend"
            .formatted(target, cause));
  }
}

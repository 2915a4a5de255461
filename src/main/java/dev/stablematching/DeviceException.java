package dev.stablematching;

/** There is no suitable OpenCL device, or it failed. The message says what to do. */
public final class DeviceException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  DeviceException(String message) {
    super(message);
  }
}

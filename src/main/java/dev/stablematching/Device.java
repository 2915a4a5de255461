package dev.stablematching;

import dev.stablematching.internal.device.OpenCl;
import dev.stablematching.internal.device.Target;
import java.util.List;
import java.util.Optional;

/** An OpenCL device. */
public final class Device {
  /** What kind of processor a device is. */
  public enum Type {
    /** A graphics processor. */
    GPU,
    /** The host's own processor, through a driver such as PoCL. */
    CPU,
    /** An accelerator or a simulator. */
    OTHER
  }

  private final Target target;

  Device(Target target) {
    this.target = target;
  }

  /**
   * Loads OpenCL and returns its devices, the default first; {@link #whyNone} explains an empty
   * list.
   */
  public static List<Device> all() {
    return OpenCl.devices().stream().map(Device::new).toList();
  }

  /** Loads OpenCL and, if {@link #all} is empty, returns the cause and the remedy. */
  public static Optional<String> whyNone() {
    return OpenCl.whyNone();
  }

  /** Returns the place in {@link #all}, from 0. */
  public int number() {
    return target.number();
  }

  /** Returns the name that the driver gives. */
  public String name() {
    return target.name();
  }

  /** Returns the kind of processor. */
  public Type type() {
    return Type.valueOf(target.type());
  }

  /** Returns the name of the driver. */
  public String platform() {
    return target.platform();
  }

  /** Returns the global memory in bytes. */
  public long memory() {
    return target.memory();
  }

  @Override
  public String toString() {
    return target.toString();
  }
}

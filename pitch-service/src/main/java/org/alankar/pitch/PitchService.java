package org.alankar.pitch;

import io.quarkus.runtime.ImageMode;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.smallrye.common.os.OS;

/**
 * Starts the service. A native executable lacks the JVM's spawn helper and would start ffmpeg with
 * {@code fork}, after which every page of the heap faults once: for a short take that costs more
 * than tracking its pitch. So it uses {@code vfork}, as Java 11 does.
 */
@QuarkusMain
public final class PitchService {
  private PitchService() {}

  public static void main(String[] arguments) {
    // Only here: an executable overwrites the command line's value, and Quarkus's start reads it.
    if (ImageMode.current() == ImageMode.NATIVE_RUN && OS.LINUX.isCurrent()) {
      System.setProperty("jdk.lang.Process.launchMechanism", "VFORK");
    }
    Quarkus.run(arguments);
  }
}

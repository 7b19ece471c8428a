package org.alankar.analysis.audio;

import org.alankar.analysis.findings.UnscorableException;

/** What a singer is told about a file that gives no usable sound. */
public final class Refusals {
  private Refusals() {}

  public static UnscorableException empty() {
    return new UnscorableException(
        "empty_file", "The file is empty. Check that it plays on your device, then send it again.");
  }

  public static UnscorableException notAudio() {
    return new UnscorableException(
        "not_audio",
        "This file is not a recording that we can play. Send the recording itself, as MP3, M4A,"
            + " WAV or a video.");
  }

  public static UnscorableException silence() {
    return new UnscorableException(
        "silence", "The recording is silent. Check that the microphone is on, and record again.");
  }

  public static UnscorableException noSinging() {
    return new UnscorableException(
        "no_singing",
        "We heard no singing. Find a quiet room, sing closer to the microphone, and record again.");
  }

  static UnscorableException noSound() {
    return new UnscorableException(
        "no_sound",
        "This file has no sound in it. Record again with the microphone on, and check that you can"
            + " hear yourself.");
  }

  static UnscorableException damaged() {
    return new UnscorableException(
        "damaged_file",
        "The recording is damaged or was cut off before it was saved. Save or record it again, and"
            + " check that it plays.");
  }

  static UnscorableException unknownCodec() {
    return new UnscorableException(
        "not_audio",
        "The sound in this file is of a kind that we cannot play. Save it as MP3, M4A or WAV.");
  }

  static UnscorableException tooManyChannels(int channels) {
    return new UnscorableException(
        "too_large",
        "The recording has " + channels + " channels, too many for its length. Save it as stereo.");
  }
}

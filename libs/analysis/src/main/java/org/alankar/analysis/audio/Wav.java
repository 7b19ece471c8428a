package org.alankar.analysis.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes sound as a 16-bit mono WAV file. */
public final class Wav {
  private static final int HEADER_BYTES = 44;

  private Wav() {}

  public static byte[] encode(Audio audio) {
    int dataBytes = 2 * audio.samples().length;
    ByteBuffer wav = ByteBuffer.allocate(HEADER_BYTES + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
    wav.put(ascii("RIFF")).putInt(HEADER_BYTES - 8 + dataBytes).put(ascii("WAVEfmt ")).putInt(16);
    wav.putShort(/* PCM */ (short) 1).putShort(/* channels */ (short) 1);
    wav.putInt(Audio.SAMPLE_RATE).putInt(2 * Audio.SAMPLE_RATE);
    wav.putShort(/* bytes a frame */ (short) 2).putShort(/* bits */ (short) 16);
    wav.put(ascii("data")).putInt(dataBytes);
    for (float sample : audio.samples()) {
      wav.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
    }
    return wav.array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}

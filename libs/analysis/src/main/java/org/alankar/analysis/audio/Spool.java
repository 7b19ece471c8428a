package org.alankar.analysis.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.alankar.analysis.findings.UnscorableException;

/**
 * The decoder's output with all its channels, kept on disk. How to mix them and how many samples
 * there are is known only at the end, and the heap has room for one copy of one channel.
 */
final class Spool implements AutoCloseable {
  private static final int AU_MAGIC = 0x2e736e64;
  private static final int AU_HEADER_BYTES = 24;
  private static final int MOST_CHANNELS = 64;
  private static final int BLOCK_FRAMES = 4096;

  /** The output is limited to what 7.1 sound of the longest allowed length takes. */
  private static final int CHANNELS_AT_FULL_LENGTH = 8;

  /** Codecs pad the end, which must not push a take of exactly the allowed length over. */
  private static final double PADDING_SECONDS = 0.25;

  /** Above any float file's scale, be it ±1 or that of 32-bit integers. */
  private static final float LARGEST_SAMPLE = 1e10f;

  private final FileChannel file;
  private ChannelMix mix = new ChannelMix(1);
  private long frames;

  Spool() throws IOException {
    file = Scratch.open();
  }

  /** Reads a Sun AU stream of 32-bit floats to its end. Anything else leaves the spool empty. */
  void fill(InputStream stream, Limits limits) throws IOException, UnscorableException {
    ByteBuffer header = ByteBuffer.wrap(stream.readNBytes(AU_HEADER_BYTES));
    if (header.limit() < AU_HEADER_BYTES || header.getInt(0) != AU_MAGIC) {
      return;
    }
    int channels = header.getInt(20);
    if (channels < 1 || channels > MOST_CHANNELS) {
      throw Refusals.tooManyChannels(channels);
    }
    stream.readNBytes(Math.max(0, header.getInt(4) - AU_HEADER_BYTES));
    mix = new ChannelMix(channels);
    double mostFrames = (limits.maxSeconds() + PADDING_SECONDS) * Audio.SAMPLE_RATE;
    float[] block = new float[BLOCK_FRAMES * channels];
    byte[] bytes = new byte[block.length * Float.BYTES];
    int count;
    while ((count = stream.readNBytes(bytes, 0, bytes.length) / Float.BYTES / channels) > 0) {
      frames += count;
      if (frames > mostFrames) {
        throw limits.tooLong();
      }
      if (frames * channels > mostFrames * CHANNELS_AT_FULL_LENGTH) {
        throw Refusals.tooManyChannels(channels);
      }
      ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count * channels * Float.BYTES);
      if (channels > 1) {
        toSamples(buffer, block);
        mix.observe(block, count);
      }
      while (buffer.hasRemaining()) {
        file.write(buffer);
      }
    }
  }

  boolean isEmpty() {
    return frames == 0;
  }

  float[] weights() {
    return mix.weights();
  }

  float[] mono() throws IOException {
    float[] weights = weights();
    float[] mono = new float[Math.toIntExact(frames)];
    float[] block = new float[BLOCK_FRAMES * weights.length];
    ByteBuffer buffer = ByteBuffer.allocate(block.length * Float.BYTES);
    file.position(0);
    for (int start = 0; start < mono.length; start += BLOCK_FRAMES) {
      int count = Math.min(BLOCK_FRAMES, mono.length - start);
      buffer.clear().limit(count * weights.length * Float.BYTES);
      while (buffer.hasRemaining()) {
        if (file.read(buffer) < 0) {
          throw new EOFException("The decoded sound was cut short on disk.");
        }
      }
      toSamples(buffer.flip(), block);
      if (weights.length == 1) {
        System.arraycopy(block, 0, mono, start, count);
      } else {
        addWeighted(block, count, weights, mono, start);
      }
    }
    return mono;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static void addWeighted(
      float[] block, int count, float[] weights, float[] mono, int start) {
    for (int channel = 0; channel < weights.length; channel++) {
      for (int i = 0; i < count; i++) {
        mono[start + i] += weights[channel] * block[i * weights.length + channel];
      }
    }
  }

  /** A float file may hold NaN or infinity, which would spread through every later sum. */
  private static void toSamples(ByteBuffer bytes, float[] samples) {
    int count = bytes.remaining() / Float.BYTES;
    bytes.asFloatBuffer().get(samples, 0, count);
    for (int i = 0; i < count; i++) {
      if (!(Math.abs(samples[i]) < LARGEST_SAMPLE)) {
        samples[i] = 0;
      }
    }
  }
}

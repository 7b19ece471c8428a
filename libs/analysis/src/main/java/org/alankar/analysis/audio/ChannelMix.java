package org.alankar.analysis.audio;

/**
 * Finds how to mix a recording's channels into one without losing the voice. A plain average
 * cancels channels that are out of phase, and halves a voice that is on one channel. So channels
 * that oppose the loudest are turned over, and those that are nearly empty are left out.
 */
final class ChannelMix {
  /** A channel 20 dB below the loudest adds only its hiss. */
  private static final double LEAST_POWER_SHARE = 0.01;

  /** Unrelated channels, such as a voice and its backing, correlate less than this by chance. */
  private static final double OPPOSED_CORRELATION = -0.2;

  private static final double LEAST_OFFSET_POWER_SHARE = 1e-4;

  /** Every seventh sample is enough, and no round frequency keeps in step with that rate. */
  private static final int STRIDE = 7;

  private final int channels;
  private final double[] sums;
  private final double[][] products;
  private long observed;

  ChannelMix(int channels) {
    this.channels = channels;
    sums = new double[channels];
    products = new double[channels][channels];
  }

  void observe(float[] interleaved, int frames) {
    for (int at = 0; at < frames * channels; at += STRIDE * channels) {
      for (int a = 0; a < channels; a++) {
        double sample = interleaved[at + a];
        sums[a] += sample;
        for (int b = 0; b <= a; b++) {
          products[a][b] += sample * interleaved[at + b];
        }
      }
      observed++;
    }
  }

  /** A channel's DC offset. One too small to matter is 0, so digital silence stays silent. */
  float mean(int channel) {
    double mean = sums[channel] / Math.max(1, observed);
    double power = products[channel][channel] / Math.max(1, observed);
    return mean * mean < LEAST_OFFSET_POWER_SHARE * power ? 0 : (float) mean;
  }

  /** A weight for each channel. Their magnitudes add up to 1. */
  float[] weights() {
    int loudest = 0;
    for (int channel = 1; channel < channels; channel++) {
      if (covariance(channel, channel) > covariance(loudest, loudest)) {
        loudest = channel;
      }
    }
    double loudestPower = covariance(loudest, loudest);
    float[] weights = new float[channels];
    int used = 0;
    for (int channel = 0; channel < channels; channel++) {
      double power = covariance(channel, channel);
      if (channel == loudest || power > LEAST_POWER_SHARE * loudestPower) {
        double correlation = covariance(channel, loudest) / Math.sqrt(power * loudestPower);
        weights[channel] = correlation < OPPOSED_CORRELATION ? -1 : 1;
        used++;
      }
    }
    for (int channel = 0; channel < channels; channel++) {
      weights[channel] /= (float) used;
    }
    return weights;
  }

  private double covariance(int a, int b) {
    return products[Math.max(a, b)][Math.min(a, b)] - sums[a] * sums[b] / Math.max(1, observed);
  }
}

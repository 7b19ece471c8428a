package org.alankar.store;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes the secrets in links, cookies and tokens. */
public final class Secrets {
  private static final Pattern LINK = Pattern.compile("[0-9a-f]{32}");

  private Secrets() {}

  /** 128 bits, short enough for a text message. */
  public static String forLink() {
    return hex(16);
  }

  /** 256 bits. */
  public static String forAccount() {
    return hex(32);
  }

  static boolean isLink(String text) {
    return LINK.matcher(text).matches();
  }

  /** Secrets are long and random, so a fast hash protects them well enough. */
  public static String hash(String secret) {
    try {
      MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(sha256.digest(secret.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String hex(int bytes) {
    byte[] secret = new byte[bytes];
    // Not in a static field, which a native executable would fill when it is built.
    new SecureRandom().nextBytes(secret);
    return HexFormat.of().formatHex(secret);
  }
}

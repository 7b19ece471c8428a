package org.alankar.ingest.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Secrets;
import org.jspecify.annotations.Nullable;

/** Hashes and checks passwords with bcrypt. */
final class Passwords {
  private static final int MIN_CHARACTERS = 10;
  private static final int MAX_CHARACTERS = 200;
  private static final int COST = 11;

  /** Checked in place of a missing hash, so that a wrong name takes as long as a wrong password. */
  private static final String NOBODY = "$2a$" + COST + "$" + ".".repeat(53);

  private Passwords() {}

  static String hash(String password) {
    int length = password.codePointCount(0, password.length());
    if (length < MIN_CHARACTERS || length > MAX_CHARACTERS) {
      throw Refusal.badRequest(
          "A password must have from " + MIN_CHARACTERS + " to " + MAX_CHARACTERS + " characters.");
    }
    return BcryptUtil.bcryptHash(condensed(password), COST);
  }

  static boolean matches(String password, @Nullable String hash) {
    return BcryptUtil.matches(condensed(password), hash == null ? NOBODY : hash) && hash != null;
  }

  /** Bcrypt reads only 72 bytes, which are 24 letters of Devanagari. */
  private static String condensed(String password) {
    return Secrets.hash("alankar " + Normalizer.normalize(password, Normalizer.Form.NFKC));
  }
}

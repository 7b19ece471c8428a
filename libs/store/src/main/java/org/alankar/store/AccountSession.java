package org.alankar.store;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A browser that is signed in. Only the hash of its cookie is kept. */
@Entity
public class AccountSession extends Row {
  public UUID accountId;

  /** The API token that it was opened with, and ends with. */
  public @Nullable UUID tokenId;

  public String hash;
  public Instant expiresAt;
}

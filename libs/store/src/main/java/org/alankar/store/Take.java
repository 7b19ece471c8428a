package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One recording that a singer sent for an exercise. */
@Entity
public class Take extends Row {
  public UUID exerciseId;
  public UUID singerId;
  public String audioKey;
  public @Nullable String idempotencyKey;
}

package org.alankar.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/** A row with an id that cannot be guessed, and the time it was made. */
@MappedSuperclass
public abstract class Row extends PanacheEntityBase {
  @Id public UUID id = UUID.randomUUID();
  public Instant createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
}

package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.UUID;

/** Something to sing. What can change about its analysis is in its {@link Revision}s. */
@Entity
public class Exercise extends Row {
  public UUID auditionId;
  public String title;

  /** The name of an analysis mode. */
  public String mode;
}

package org.alankar.store;

import jakarta.persistence.Entity;

/** A set of exercises, and the singers who enter them. */
@Entity
public class Audition extends Row {
  public String title;
}

package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.UUID;

/** A bearer token. Only its hash is kept. */
@Entity
public class ApiToken extends Row {
  public UUID accountId;
  public String label;
  public String hash;
}

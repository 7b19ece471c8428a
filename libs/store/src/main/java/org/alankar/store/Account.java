package org.alankar.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;

/** Someone who can use the API. */
@Entity
public class Account extends Row {
  /** What an account may do. */
  public enum Role {
    ADMINISTRATOR
  }

  public String name;

  @Enumerated(EnumType.STRING)
  public Role role;
}

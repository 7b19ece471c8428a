package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.UUID;

/** One judge's grade for a take, from 1 to 4. */
@Entity
public class Judgement extends Row {
  public UUID takeId;
  public String judge;
  public double grade;
  public String comment;
}

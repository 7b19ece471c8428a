package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.UUID;

/** Where one take sings a listening test's ornament, and what Alankar made of it. */
@Entity
public class ListeningClip extends Row {
  public UUID testId;
  public UUID takeId;
  public double startSeconds;
  public double endSeconds;
  public String machineRating;
  public double machineScore;

  public static List<ListeningClip> of(UUID testId) {
    return list("testId = ?1 order by id", testId);
  }
}

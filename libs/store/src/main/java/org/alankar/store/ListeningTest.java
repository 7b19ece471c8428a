package org.alankar.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;

/** One ornament of a reference, on which judges compare several singers. */
@Entity
public class ListeningTest extends Row {
  /** What the judges hear. */
  public enum Sound {
    SUNG,
    /** The contour alone, so that neither the voice nor the words can sway them. */
    TONE
  }

  public UUID auditionId;
  public UUID exerciseId;
  public UUID revisionId;

  /** The ornament's kind, as reports name it. */
  public String kind;

  public double startSeconds;
  public double endSeconds;

  @Enumerated(EnumType.STRING)
  public Sound sound;
}
